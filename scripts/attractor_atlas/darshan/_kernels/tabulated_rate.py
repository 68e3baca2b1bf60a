"""φ to double precision from a table, several times as fast as the error function."""

import math

import numpy as np

from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_NODES_PER_UNIT, _SATURATED = 128, 9.0
_NODES = np.arange(_SATURATED * _NODES_PER_UNIT + 1) / _NODES_PER_UNIT
_RATES, _SLOPES = rate(_NODES), slope(_NODES)


def tabulated_rate(states: Array) -> Array:
    """φ(x) of finite states, element-wise."""
    rates = np.empty(states.shape)
    _from_nearest_node(np.ascontiguousarray(states, float).ravel(), rates.ravel())
    return rates


@kernel()
def _from_nearest_node(states: Array, rates: Array) -> None:
    """Taylor's series to the fifth order. The derivatives of φ are φ′ times Hermite polynomials."""
    for i in range(len(states)):
        size = abs(states[i]) if abs(states[i]) < _SATURATED else _SATURATED
        node = np.uint32(size * _NODES_PER_UNIT + 0.5)
        x = node / _NODES_PER_UNIT
        step, square = size - x, x * x
        tail = x * (3 - square) * (1 / 24) + step * ((square - 6) * square + 3) * (1 / 120)
        series = 1 + step * (-0.5 * x + step * ((square - 1) * (1 / 6) + step * tail))
        rates[i] = math.copysign(_RATES[node] + _SLOPES[node] * step * series, states[i])
