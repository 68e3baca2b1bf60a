"""The compiled loops behind `capacity.GrowingNetwork`, which checks every argument that reaches them.

Row j of `pairs` holds the outgoing weights of unit j, as (symmetric, antisymmetric) float32 pairs. No loop
lets the compiler reorder or fuse arithmetic, so every CPU rounds alike. Indices are unsigned, which spares
numba its test for negative ones.
"""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_ROWS_PER_PASS = 8
_LINE = 64  # bytes in a cache line
_INFINITY = 0x7F800000  # as float32 bits
_NEARBY = 1 << 19  # in float32 bits, about 5%; it affects the speed alone


def _aligned_zeros(rows: int, columns: int, dtype: DTypeLike = np.float32) -> Array:
    """A matrix whose rows are padded to begin on cache lines, so that no vector load spans two."""
    width = -(-2 * columns // _LINE) * _LINE // 2
    room = np.zeros(rows * width + _LINE, dtype)
    first = -room.ctypes.data % _LINE // room.itemsize
    return room[first : first + rows * width].reshape(rows, width)


@kernel()
def _add_maps(pairs: Array, table: Array, targets: Array, origins: Array) -> None:
    """Adds the pair `table[origins[map, j] + targets[map, i]]` to each connection j → i."""
    gathered = np.empty(len(pairs), np.uint64)  # a pair moves as one word
    addend = gathered.view(np.float32)
    for source in range(len(pairs)):
        row = pairs[source]
        for index in range(len(targets)):
            shifted, places = table[origins[index, source] :], targets[index]
            for target in range(len(gathered)):
                gathered[target] = shifted[places[target]]
            for column in range(len(addend)):
                row[column] += addend[column]


@kernel(cached=False)
def _sum_rows(matrix: Array, units: Array, rates: Array, count: int, total: Array) -> None:
    """total = Σ rates[k] matrix[units[k]] over the first `count` entries; both lists need spare room."""
    real = np.float32
    for i in range(len(total)):
        total[i] = 0
    for k in range(count, count + _ROWS_PER_PASS - 1):  # idle terms fill the last pass
        units[k], rates[k] = units[max(count - 1, 0)], 0
    for k in range(0, count, _ROWS_PER_PASS):
        a, b, c, d = matrix[units[k]], matrix[units[k + 1]], matrix[units[k + 2]], matrix[units[k + 3]]
        e, f, g, h = matrix[units[k + 4]], matrix[units[k + 5]], matrix[units[k + 6]], matrix[units[k + 7]]
        ra, rb, rc, rd = rates[k], rates[k + 1], rates[k + 2], rates[k + 3]
        re, rf, rg, rh = rates[k + 4], rates[k + 5], rates[k + 6], rates[k + 7]
        for i in range(len(total)):
            half = total[i] + ((ra * real(a[i]) + rb * real(b[i])) + (rc * real(c[i]) + rd * real(d[i])))
            total[i] = half + ((re * real(e[i]) + rf * real(f[i])) + (rg * real(g[i]) + rh * real(h[i])))


@kernel(cached=False)
def _mix(pairs: Array, factors: Array, mixed: Array) -> None:
    symmetric, antisymmetric = factors[0], factors[1]
    for i in range(len(mixed)):
        mixed[i] = symmetric * pairs[2 * i] + antisymmetric * pairs[2 * i + 1]


@kernel()
def _count_above(bits: Array, bound: np.int32) -> np.int32:
    count = np.int32(0)
    for i in range(len(bits)):
        count = np.int32(count + (bits[i] > bound))
    return count


@kernel()
def _order_statistics(bits: Array, wanted: int, edges: Array) -> None:
    """Puts in `edges` the largest field outside the `wanted` largest, and the smallest within, clipped at 0.

    Positive floats rank as their bits do, and counting vectorises where selection does not. So this bisects
    on the bits, starting near the last step's `edges`.
    """
    guess, low, high = edges[0], -1, _INFINITY  # more than `wanted` lie above low, and no more above high
    count, probes = 0, 0
    while count != wanted and high - low > 1:
        probe = guess + (2 * probes - 1) * _NEARBY
        if probes > 1 or not low < probe < high:
            probe = (low + high) // 2
        above = int(_count_above(bits, np.int32(probe)))
        if above > wanted:
            low = probe
        else:
            high, count = probe, above
        probes += 1
    bound, lower, upper = np.int32(high), np.int32(0), np.int32(_INFINITY)
    for i in range(len(bits)):
        lower = max(lower, bits[i] if bits[i] <= bound else np.int32(0))
        upper = min(upper, bits[i] if bits[i] > bound else np.int32(_INFINITY))
    edges[0], edges[1] = lower, upper if count == wanted else lower


@kernel()
def _activate(field: Array, edges: Array, gap_share: float, units: Array, rates: Array) -> int:
    """Lists the units above the threshold, which lies between the `edges`, and their rates at mean 1."""
    threshold = edges[0] + gap_share * (np.float64(edges[1]) - edges[0])
    listed, lower, total = np.uint64(0), edges[0], 0.0
    is_active = np.zeros(len(field) // 8 * 8 + 8, np.uint8)
    for unit in range(len(field)):
        is_active[unit] = field[unit] > lower
    eights = is_active.view(np.uint64)  # most are silent, and are passed over at once
    busy, found = np.empty(len(eights), np.uint32), np.uint64(0)
    for eight in range(len(eights)):
        busy[found] = eight
        found += np.uint64(eights[eight] != 0)
    for eight in busy[:found]:
        for offset in range(8):
            units[listed] = place = np.uint64(8 * eight + offset)
            listed += np.uint64(is_active[place])
    count = int(np.int64(listed))
    for k in range(count):
        total += field[units[k]] - threshold
    if not total > 0:
        return 0
    gain = len(field) / total
    for k in range(count):
        rates[k] = gain * (field[units[k]] - threshold)
    return count


@kernel(cached=False)
def _advance(
    pairs: Array, factors: Array, mixed: Array, field: Array, wanted: int, gap_share: float, steps: int
) -> Array:
    """Takes the padded `field` on by `steps` steps, and returns the rates of the last.

    `mixed` is room for J, which is S and A times their `factors`. Its rows are made when first needed, and in
    that order, so that each run reuses the memory that the last one left in the cache.
    """
    neurons = len(pairs)
    units, rows = np.empty(neurons + _ROWS_PER_PASS, np.uint32), np.empty(neurons + _ROWS_PER_PASS, np.uint32)
    rates, edges = np.empty(neurons + _ROWS_PER_PASS, np.float32), np.zeros(2, np.float32)
    made_as, made, count = np.zeros(neurons, np.uint32), 0, 0  # the first row is made as 1
    for _ in range(steps):
        _order_statistics(field[:neurons].view(np.int32), wanted, edges.view(np.int32))
        count = _activate(field[:neurons], edges, gap_share, units, rates)
        for k in range(count):
            if not made_as[units[k]]:
                _mix(pairs[units[k]], factors, mixed[made])
                made_as[units[k]] = made = made + 1
            rows[k] = made_as[units[k]] - 1
        _sum_rows(mixed, rows, rates, count, field)
    final = np.zeros(neurons, np.float32)
    for k in range(count):
        final[units[k]] = rates[k]
    return final


# A cached kernel keeps one signature, so each type of matrix has an entry of its own.


@kernel()
def _advance_float32(*arguments: Any) -> Array:
    return _advance(*arguments)


@kernel()
def _advance_int16(*arguments: Any) -> Array:
    return _advance(*arguments)


@kernel()
def _sum_pairs(*arguments: Any) -> None:
    _sum_rows(*arguments)
