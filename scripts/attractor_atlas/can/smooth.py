"""The gRNN of Eq 1 with a logistic gate of finite steepness α (Sec. VI A)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.clock import step_count
from attractor_atlas.numerics.arrays import (
    Array,
    checked_array,
    checked_square,
    require_count,
    require_number,
)
from attractor_atlas.numerics.compiled import kernel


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

    It yields the start, and then `every` few steps. Reading J and W is nearly the whole cost, so they are
    held in single precision and the runs share each pass over them.
    """
    recurrent = np.array(checked_square("coupling", coupling), np.float32, order="C")
    control = np.array(checked_array("gating", gating, recurrent.shape), np.float32, order="C")
    start = checked_array("states", states, (None, len(recurrent))).astype(float, order="C")
    gain = checked_array("gains", gains, (len(start),))[:, None]
    require_number("gains", gain.min(), above=0)
    require_number("steepness", steepness, above=0)
    require_count("every", every)
    steps = step_count(duration, time_step)

    def samples(now: Array) -> Iterator[Sample]:
        for step in range(steps + 1):
            argument = _products(control, now.astype(np.float32))
            gates = (1 + np.tanh(steepness / 2 * argument)) / 2  # the logistic, safe from overflow
            velocities = gates * (_products(recurrent, np.tanh(gain * now).astype(np.float32)) - now)
            if step % every == 0:
                yield Sample(step * time_step, now, gates, velocities)
            now = now + time_step * velocities

    return samples(start)


@kernel(fastmath={"reassoc", "contract"})
def _products(matrix: Array, vectors: Array) -> Array:
    """`vectors @ matrix.T`. For a few vectors BLAS is slower, as it first copies the matrix."""
    products = np.empty((len(vectors), len(matrix)))
    for row in range(len(matrix)):
        for vector in range(len(vectors)):
            total = np.float32(0)
            for column in range(matrix.shape[1]):
                total += matrix[row, column] * vectors[vector, column]
            products[vector, row] = total
    return products
