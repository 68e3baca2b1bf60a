"""The plain forms of `settle` and `simulate`, for the benchmark and the tests."""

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


def plain_simulate(
    coupling: Array, gating: Array, state: Array, inputs: Array, *, gain: float, time_step: float
) -> Array:
    """The state of the binary gRNN at the start and after each row of inputs, by a numpy Euler loop."""
    states = [state]
    for current in inputs:
        velocity = (gating @ state > 0) * (coupling @ np.tanh(gain * state) - state) + current
        states.append(state := state + time_step * velocity)
    return np.array(states)
