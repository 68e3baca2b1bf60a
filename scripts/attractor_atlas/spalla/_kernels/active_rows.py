"""The compiled loops behind `capacity.GrowingNetwork`, which checks every argument that reaches them.

Row j of `pairs` holds the outgoing weights of unit j, as (symmetric, antisymmetric) float32 pairs. No loop
lets the compiler reorder or fuse arithmetic, so every CPU rounds alike. Indices are unsigned, which spares
numba its test for negative ones.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import DTypeLike

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel
from attractor_atlas.spalla._kernels.vectors import MASK_LANES, ROWS_PER_PASS, add_rows, mask_above

_LARGEST_WEIGHT, _LARGEST_LEVEL = 32000, 8190  # as int16; the products of one pass then fit an int32
_LINE = 64  # bytes in a cache line
_INFINITY = 0x7F800000  # as float32 bits
_NEARBY = 1 << 19  # in float32 bits, about 5%; it affects the speed alone


def _aligned_zeros(rows: int, columns: int, dtype: DTypeLike = np.float32) -> Array:
    """A matrix whose rows are padded to whole vectors, and begin on cache lines so that no load spans two."""
    width = -(-columns // MASK_LANES) * MASK_LANES
    room = np.zeros(rows * width + _LINE, dtype)
    first = -room.ctypes.data % _LINE // room.itemsize
    return room[first : first + rows * width].reshape(rows, width)


@kernel()
def _add_maps(
    pairs: Array, table: Array, targets: Array, origins: Array, scales: Array, rounded: Array
) -> None:
    """Adds the pair `table[origins[map, j] + targets[map, i]]` to each connection j → i.

    If `rounded` has rows, they get the new ones times `scales`, while those are in the cache.
    """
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
        if len(rounded):
            copy = rounded[source]
            for column in range(len(copy)):
                copy[column] = np.int32(scales[column] * row[column])


@kernel()
def _sum_rows(matrix: Array, rows: Array, rates: Array, count: int, total: Array) -> None:
    """total = Σ rates[k] matrix[rows[k]] over the first `count` entries; both lists need spare room."""
    _begin_sum(rows, rates, count, total)
    for k in range(0, count, 4):
        a, b, c, d = matrix[rows[k]], matrix[rows[k + 1]], matrix[rows[k + 2]], matrix[rows[k + 3]]
        rate_a, rate_b, rate_c, rate_d = rates[k], rates[k + 1], rates[k + 2], rates[k + 3]
        for i in range(len(total)):
            total[i] += (rate_a * a[i] + rate_b * b[i]) + (rate_c * c[i] + rate_d * d[i])


@kernel()
def _sum_rounded_rows(
    rounded: Array, factors: Array, rows: Array, rates: Array, count: int, levels: Array, total: Array
) -> None:
    """`_sum_rows` for int16 pairs that `factors` are still to mix. `levels` is room for such pairs."""
    _begin_sum(rows, rates, count, total)
    peak = 0.0
    for k in range(count):
        peak = max(peak, rates[k])
    level = peak * (abs(factors[0]) + abs(factors[1])) / _LARGEST_LEVEL
    symmetric, antisymmetric = factors[0] / level, factors[1] / level
    for k in range(count + ROWS_PER_PASS - 1 if count else 0):
        levels[2 * k] = np.int32(np.rint(symmetric * rates[k]))
        levels[2 * k + 1] = np.int32(np.rint(antisymmetric * rates[k]))
    for k in range(0, count, ROWS_PER_PASS):
        add_rows(rounded, rows, levels, k, np.float32(level), total)


@kernel(cached=False, inline="always")
def _begin_sum(rows: Array, rates: Array, count: int, total: Array) -> None:
    for i in range(len(total)):
        total[i] = 0
    for k in range(count, count + ROWS_PER_PASS - 1):  # idle terms fill the last pass
        rows[k], rates[k] = 0, 0


@kernel()
def _mix(pairs: Array, factors: Array, mixed: Array) -> None:
    symmetric, antisymmetric = factors[0], factors[1]
    for i in range(len(mixed)):
        mixed[i] = symmetric * pairs[2 * i] + antisymmetric * pairs[2 * i + 1]


@kernel()
def _list_leaders(bits: Array, neurons: int, wanted: int, guess: int, units: Array, leading: Array) -> int:
    """Lists, in order, more than `wanted` units that include those of the largest fields, and their bits.

    They are those above a bound a little under the `guess`, so the threshold is sought among a few.
    """
    reach = _NEARBY
    while guess > reach:
        count = np.uint64(0)
        for first in range(0, len(bits), MASK_LANES):
            mask = mask_above(bits, first, np.int32(guess - reach))
            while mask:
                unit = np.uint64(first + trailing_zeros(mask))
                units[count], leading[count] = unit, bits[unit]
                count += np.uint64(1)
                mask &= mask - 1
        if np.int64(count) > wanted:
            return int(np.int64(count))
        reach *= 3
    for index in range(neurons):
        units[index], leading[index] = index, bits[index]
    return neurons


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
def _activate(
    leading: Array, edges: Array, gap_share: float, neurons: int, units: Array, rates: Array
) -> int:
    """Keeps the `units` whose `leading` fields are above the threshold, and lists their rates at mean 1."""
    threshold = edges[0] + gap_share * (np.float64(edges[1]) - edges[0])
    listed, lower, total = np.uint64(0), edges[0], 0.0
    for k in range(len(leading)):
        units[listed], rates[listed] = units[k], leading[k]
        listed += np.uint64(leading[k] > lower)
    count = int(np.int64(listed))
    for k in range(count):
        total += rates[k] - threshold
    if not total > 0:
        return 0
    gain = neurons / total
    for k in range(count):
        rates[k] = gain * (rates[k] - threshold)
    return count


@kernel()
def _advance(
    pairs: Array,
    factors: Array,
    mixed: Array,
    rounded: Array,
    field: Array,
    wanted: int,
    gap_share: float,
    steps: int,
) -> Array:
    """Takes the padded `field` on by `steps` steps, and returns the rates of the last.

    J is S and A times their `factors`. They come from `rounded` if that has rows. Otherwise `mixed` is room
    for J, whose rows are made from `pairs` when first needed.
    """
    neurons, room = len(pairs), len(pairs) + ROWS_PER_PASS
    units, is_mixed, levels = (
        np.empty(room, np.uint32),
        np.zeros(room, np.bool_),
        np.empty(2 * room, np.int16),
    )
    rates, leading, edges = np.empty(room, np.float32), np.empty(room, np.float32), np.zeros(2, np.float32)
    bits, leading_bits, edge_bits = field.view(np.int32), leading.view(np.int32), edges.view(np.int32)
    count = 0
    for _ in range(steps):
        leaders = _list_leaders(bits, neurons, wanted, edge_bits[0], units, leading_bits)
        _order_statistics(leading_bits[:leaders], wanted, edge_bits)
        count = _activate(leading[:leaders], edges, gap_share, neurons, units, rates)
        if len(rounded):
            _sum_rounded_rows(rounded, factors, units, rates, count, levels, field)
            continue
        for k in range(count):
            if not is_mixed[units[k]]:
                _mix(pairs[units[k]], factors, mixed[units[k]])
                is_mixed[units[k]] = True
        _sum_rows(mixed, units, rates, count, field)
    final = np.zeros(neurons, np.float32)
    for k in range(count):
        final[units[k]] = rates[k]
    return final
