"""The compiled loops behind `capacity.GrowingNetwork`, which checks every argument that reaches them.

Row j of `pairs` holds the outgoing weights of unit j, as (symmetric, antisymmetric) float32 pairs. No loop
lets the compiler reorder or fuse arithmetic, so every CPU rounds alike. Indices are unsigned, which spares
numba its test for negative ones.
"""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_ROWS_PER_PASS = 4
_INFINITY = 0x7F800000  # as float32 bits
_NEARBY = 1 << 19  # in float32 bits, about 5%; it affects the speed alone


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
            for column in range(len(row)):
                row[column] += addend[column]


@kernel()
def _sum_rows(matrix: Array, units: Array, rates: Array, count: int, total: Array) -> None:
    """total = Σ rates[k] matrix[units[k]] over the first `count` entries; both lists need spare room."""
    for i in range(len(total)):
        total[i] = 0
    for k in range(count, count + _ROWS_PER_PASS - 1):  # idle terms fill the last pass
        units[k], rates[k] = units[max(count - 1, 0)], 0
    for k in range(0, count, _ROWS_PER_PASS):
        a, b, c, d = matrix[units[k]], matrix[units[k + 1]], matrix[units[k + 2]], matrix[units[k + 3]]
        rate_a, rate_b, rate_c, rate_d = rates[k], rates[k + 1], rates[k + 2], rates[k + 3]
        for i in range(len(total)):
            total[i] += (rate_a * a[i] + rate_b * b[i]) + (rate_c * c[i] + rate_d * d[i])


@kernel()
def _mix(pairs: Array, asymmetry: np.float32, mixed: Array) -> None:
    for i in range(len(mixed)):
        mixed[i] = pairs[2 * i] + asymmetry * pairs[2 * i + 1]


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
    for unit in range(len(field)):
        units[listed] = unit
        listed += np.uint64(field[unit] > lower)
    count = int(np.int64(listed))
    for k in range(count):
        total += field[units[k]] - threshold
    if not total > 0:
        return 0
    gain = len(field) / total
    for k in range(count):
        rates[k] = gain * (field[units[k]] - threshold)
    return count


@kernel()
def _retrieve(
    pairs: Array, start: Array, asymmetries: Array, wanted: int, gap_share: float, steps: int, mixed: Array
) -> Array:
    """The last rates of a run at each γ. `mixed` is room for J, whose rows are made when first needed."""
    neurons = len(pairs)
    units, rates = (
        np.empty(neurons + _ROWS_PER_PASS, np.uint32),
        np.empty(neurons + _ROWS_PER_PASS, np.float32),
    )
    edges = np.zeros(2, np.float32)
    field, first_pairs = np.empty(neurons, np.float32), np.empty(2 * neurons, np.float32)
    bits, edge_bits = field.view(np.int32), edges.view(np.int32)
    for unit in range(neurons):
        units[unit], rates[unit] = unit, start[unit]
    _sum_rows(pairs, units, rates, neurons, first_pairs)  # the one step that needs every row serves every γ
    final = np.zeros((len(asymmetries), neurons), np.float32)
    for run in range(len(asymmetries)):
        is_mixed = np.zeros(neurons, np.bool_)
        _mix(first_pairs, asymmetries[run], field)
        for step in range(1, steps + 1):
            _order_statistics(bits, wanted, edge_bits)
            count = _activate(field, edges, gap_share, units, rates)
            if step == steps:
                break
            for k in range(count):
                if not is_mixed[units[k]]:
                    _mix(pairs[units[k]], asymmetries[run], mixed[units[k]])
                    is_mixed[units[k]] = True
            _sum_rows(mixed, units, rates, count, field)
        for k in range(count):
            final[run, units[k]] = rates[k]
    return final
