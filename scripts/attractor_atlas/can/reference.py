"""The plain form of what `dynamics.settle` does, for the benchmark and the tests."""

import numpy as np

from attractor_atlas.numerics.arrays import Array


def plain_settle(
    coupling: Array,
    gating: Array,
    state: Array,
    *,
    gain: float,
    time_step: float,
    tolerance: float,
    duration: float,
) -> tuple[Array, float]:
    """The last state and the stopping time of the binary gRNN, by a numpy Euler loop."""
    state, steps = state.copy(), round(duration / time_step)
    for step in range(steps):
        velocity = (gating @ state > 0) * (coupling @ np.tanh(gain * state) - state)
        if np.abs(velocity).max() < tolerance:
            return state, step * time_step
        state += time_step * velocity
    return state, steps * time_step
