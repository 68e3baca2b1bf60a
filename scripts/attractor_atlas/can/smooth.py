"""The gRNN of Eq 1 with a logistic gate of finite steepness α (Sec. VI A)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can._kernels.sparse_products import sparse_products
from attractor_atlas.numerics.arrays import (
    Array,
    checked_array,
    checked_square,
    require_count,
    require_number,
)
from attractor_atlas.numerics.simulation import step_count

_ROWS_PER_BAND = 64


class Sample(NamedTuple):
    """h, σ and dh/dt at one time, with a row for each run."""

    time: float
    states: Array
    gates: Array
    velocities: Array


def smooth_samples(
    coupling: ArrayLike,
    gating: ArrayLike,
    states: ArrayLike,
    *,
    gains: ArrayLike,
    steepness: float,
    duration: float,
    time_step: float = 0.1,
    every: int = 1,
) -> Iterator[Sample]:
    """Forward Euler with σ = 1/(1 + exp(−α W h)), from each row of `states` at its own gain.

    It yields the start, and then `every` few steps. The products with J and W are in single precision.
    """
    field = SmoothField(coupling, gating, steepness)
    start = checked_array("states", states, (None, field.neurons)).astype(float, order="C")
    gain = checked_array("gains", gains, (len(start),))[:, None]
    require_number("gains", gain.min(), above=0)
    require_count("every", every)
    steps = step_count(duration, time_step)

    def samples(now: Array) -> Iterator[Sample]:
        for step in range(steps + 1):
            gates, pulls = field(now, gain)
            velocities = gates * pulls
            if step % every == 0:
                yield Sample(step * time_step, now, gates, velocities)
            now = now + time_step * velocities

    return samples(start)


class SmoothField:
    """The two factors of Eq 1, σ and −h + Jφ, at states (rows) that change little from call to call."""

    def __init__(
        self, coupling: ArrayLike, gating: ArrayLike, steepness: float, bias: ArrayLike = 0.0
    ) -> None:
        self._recurrent = _RunningProduct(checked_square("coupling", coupling))
        self._control = _RunningProduct(checked_array("gating", gating, self._recurrent.columns.shape))
        require_number("steepness", steepness, above=0)
        self._steepness, self._bias = steepness, np.asarray(bias)
        self.neurons = len(self._recurrent.columns)

    def __call__(self, states: Array, gain: float | Array) -> tuple[Array, Array]:
        argument = self._control.of(states) + self._bias
        pulls = self._recurrent.of(np.tanh(gain * states)) - states
        if not np.isfinite(argument.sum() + pulls.sum()):
            raise ValueError("the state overflowed single precision: the matrices or the state are too large")
        return (1 + np.tanh(self._steepness / 2 * argument)) / 2, pulls  # the logistic, safe from overflow


class _RunningProduct:
    """A matrix times vectors that change little from call to call.

    Reading the matrix is nearly the whole cost. So the vectors share each pass over it, and the column of
    a unit is skipped if its value has not changed in single precision, as when its gate is well shut.
    """

    def __init__(self, matrix: Array) -> None:
        self.columns = np.empty(matrix.shape, np.float32)
        for start in range(0, len(matrix), _ROWS_PER_BAND):  # transposed whole, it misses the cache
            band = slice(start, start + _ROWS_PER_BAND)
            self.columns[:, band] = matrix[band].T
        self._vectors: Array = np.zeros(1, np.float32)
        self._products: Array = np.zeros(1)

    def of(self, vectors: Array) -> Array:
        """`vectors @ matrix.T`."""
        rounded = vectors.astype(np.float32, order="C")
        self._products = self._products + sparse_products(self.columns, rounded - self._vectors)
        self._vectors = rounded
        return self._products
