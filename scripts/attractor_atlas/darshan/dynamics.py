"""The closed loop of Eq 10, by Euler's method. Time is in units of τ."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.products import double_product, single_product
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array, checked_array, require_number

_STEPS_PER_REFRESH = 128


class Run(NamedTuple):
    """The outputs z, indexed by time, start and coordinate, and the states at the end."""

    times: Array
    outputs: Array
    final_states: Array


def step_count(duration: float, time_step: float) -> int:
    """The number of Euler steps in `duration`: at least one."""
    require_number("duration", duration, above=0)
    require_number("time_step", time_step, above=0, at_most=1)
    return max(1, round(duration / time_step))


def simulate(
    network: Network,
    starts: ArrayLike,
    *,
    duration: float,
    time_step: float = 1.0,
    inputs: ArrayLike = (0.0, 0.0),
    noise: float = 0.0,
    rng: np.random.Generator | None = None,
) -> Run:
    """Runs every row of `starts`.

    `inputs` is εũ in the decoder plane, of shape (2,), (starts, 2) or (steps, starts, 2).
    `noise` is the amplitude of white noise that is added to it, drawn from `rng`.
    """
    states = checked_array("starts", starts, (None, network.neurons)).astype(float)
    steps = step_count(duration, time_step)
    drives = _drives(inputs, (steps, len(states), 2), noise / math.sqrt(time_step), rng)
    outputs = np.empty((steps + 1, len(states), 2))
    rates = previous = rate(states)
    for step in range(steps):
        if step % _STEPS_PER_REFRESH == 0:
            product = double_product(network.disorder, rates)
        else:
            product += single_product(network.disorder, rates - previous)
        outputs[step] = rates @ network.readout
        fed_back = (outputs[step] + drives[step]) @ network.feedback.T
        states += time_step * (network.heterogeneity * product + fed_back - states)
        previous, rates = rates, rate(states)
    outputs[steps] = rates @ network.readout
    return Run(time_step * np.arange(steps + 1.0), outputs, states)


def _drives(
    inputs: ArrayLike, shape: tuple[int, ...], noise: float, rng: np.random.Generator | None
) -> Array:
    given = checked_array("inputs", inputs)
    if given.shape not in (shape, shape[1:], shape[2:]):
        raise ValueError(f"inputs must have shape {shape[2:]}, {shape[1:]} or {shape}, not {given.shape}")
    require_number("noise", noise, at_least=0)
    if not noise:
        return np.broadcast_to(given, shape)
    if rng is None:
        raise ValueError("noise needs an rng")
    return given + noise * rng.standard_normal(shape)
