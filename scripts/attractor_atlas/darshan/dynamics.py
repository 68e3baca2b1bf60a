"""The closed loop of Eq 10, by Euler's method. Time is in units of τ."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan._kernels.products import RunningProduct, fastest_rate
from attractor_atlas.darshan.network import Network
from attractor_atlas.numerics.arrays import Array, Seed, checked_array, generator, require_number
from attractor_atlas.numerics.simulation import step_count


class Run(NamedTuple):
    """The outputs z, indexed by time, start and coordinate, and the states at the end."""

    times: Array
    outputs: Array
    final_states: Array


def simulate(
    network: Network,
    starts: ArrayLike,
    *,
    duration: float,
    time_step: float = 1.0,
    inputs: ArrayLike = (0.0, 0.0),
    noise: float = 0.0,
    rng: Seed | None = None,
) -> Run:
    """Runs every row of `starts`.

    `inputs` is εũ in the decoder plane, of shape (2,), (starts, 2) or (steps, starts, 2).
    `noise` is the amplitude of white noise that is added to it, drawn from `rng`.
    """
    states = checked_array("starts", starts, (None, network.neurons))
    shape = step_count(duration, time_step), len(states), 2
    drives = _drives(inputs, shape, noise / math.sqrt(time_step), rng)
    return _euler([network], states[None], drives, time_step)[0]


def simulate_together(
    networks: Sequence[Network],
    starts: ArrayLike,
    *,
    duration: float,
    time_step: float = 1.0,
    inputs: ArrayLike = (0.0, 0.0),
    own_inputs: ArrayLike | None = None,
) -> list[Run]:
    """Runs networks that differ only in g and readout, reading their common J once in each step.

    `starts` is indexed by network, start and neuron. All get the same `inputs`, and each adds its constant
    `own_inputs`, which are indexed by network, start and coordinate.
    """
    if not networks or any(network.disorder is not networks[0].disorder for network in networks):
        raise ValueError("networks must be one or more that share the same array of disorder")
    states = checked_array("starts", starts, (len(networks), None, networks[0].neurons))
    shape = step_count(duration, time_step), states.shape[1], 2
    drives = _drives(inputs, shape, 0.0, None)[:, None]
    if own_inputs is not None:
        drives = drives + checked_array("own_inputs", own_inputs, (len(networks), *shape[1:]))
    return _euler(networks, states, drives, time_step)


def _euler(networks: Sequence[Network], starts: Array, drives: Array, time_step: float) -> list[Run]:
    disorder, feedback, states = networks[0].disorder, networks[0].feedback, starts.astype(float)
    readouts = np.array([network.readout for network in networks])
    heterogeneities = np.array([network.heterogeneity for network in networks])[:, None, None]
    outputs = np.empty((len(networks), len(drives) + 1, starts.shape[1], 2))
    scatter, rate = RunningProduct(disorder), fastest_rate(len(disorder))
    for step, drive in enumerate(drives):
        rates = rate(states)
        product = scatter(rates.reshape(-1, len(disorder))).reshape(states.shape)
        outputs[:, step] = rates @ readouts
        fed_back = (outputs[:, step] + drive) @ feedback.T
        states += time_step * (heterogeneities * product + fed_back - states)
    outputs[:, -1] = rate(states) @ readouts
    times = time_step * np.arange(len(drives) + 1.0)
    return [Run(times, *ends) for ends in zip(outputs, states, strict=True)]


def _drives(inputs: ArrayLike, shape: tuple[int, ...], noise: float, rng: Seed | None) -> Array:
    given = checked_array("inputs", inputs)
    if given.shape not in (shape, shape[1:], shape[2:]):
        raise ValueError(f"inputs must have shape {shape[2:]}, {shape[1:]} or {shape}, not {given.shape}")
    require_number("noise", noise, at_least=0)
    if not noise:
        return np.broadcast_to(given, shape)
    if rng is None:
        raise ValueError("noise needs an rng")
    return given + noise * generator(rng).standard_normal(shape)
