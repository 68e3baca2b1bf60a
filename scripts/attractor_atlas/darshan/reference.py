"""The paper's own recipes in plain numpy, for the tests and the benchmark."""

import numpy as np

from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array


def euler(weights: Array, drives: Array, starts: Array, *, steps: int, time_step: float) -> Array:
    """dx/dt = -x + weights φ(x) + drive in double precision, for all rows of `starts` at once."""
    states = starts.copy()
    for _ in range(steps):
        states += time_step * (rate(states) @ weights.T + drives - states)
    return states


def random_weights(reservoir: Reservoir) -> Array:
    """gJ in double precision."""
    return reservoir.heterogeneity * reservoir.disorder.astype(float)


def resolvent_gain(reservoir: Reservoir, slopes: Array, readout: Array, frequency: complex) -> Array:
    """G(s) by a linear solve (Eq 20), given φ′(x)."""
    system = (1 + frequency) * np.eye(reservoir.neurons) - random_weights(reservoir) * slopes
    return (readout.T * slopes) @ np.linalg.solve(system, reservoir.feedback)
