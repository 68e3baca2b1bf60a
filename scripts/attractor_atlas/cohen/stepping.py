"""Recall: the rate dynamics (Eq 2), run from a cue."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen._kernels.euler import advance, low_pass
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.problem import checked_threshold
from attractor_atlas.numerics.arrays import Array, Seed, checked_array, checked_square, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import Trajectory, drive_through

_STEPS_AHEAD = 4


@dataclass(frozen=True, eq=False)
class Network:
    """The weights W, with the activation g and the threshold θ that they were found for."""

    weights: Array
    activation: Activation
    threshold: float | Array
    """One, or one for each neuron."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "weights", checked_square("weights", self.weights))
        if not isinstance(self.activation, Activation):
            raise ValueError(f"activation must be an Activation, not {self.activation!r}")
        object.__setattr__(self, "threshold", checked_threshold(self.threshold, len(self.weights)))


@names_a_wrong_model
def simulate(
    network: Network,
    start: ArrayLike,
    duration: float,
    *,
    drive: ArrayLike = 0.0,
    noise: float = 0.0,
    rng: Seed | None = None,
    time_step: float = 0.1,
    record_every: int = 1,
) -> Trajectory:
    """The rates r of dr/dt = -r + g(W r + u - θ), by Euler steps from the rates `start`. Times are in τ.

    u is `drive`: a number, a value for each neuron, or rows of those that share the duration equally.
    White `noise` joins it through the membrane of Eq 1, a filter of one τ that starts each run at 0.
    """
    weights = np.ascontiguousarray(network.weights, float)
    start = checked_array("start", start, (len(weights),)).astype(float)
    if (start < 0).any():
        raise ValueError("start holds rates, which must not be negative")
    require_number("time_step", time_step, above=0, at_most=1)
    activation, filtered, latest = network.activation, np.zeros(len(start)), np.zeros(len(start))
    thresholds = np.full(len(start), network.threshold, float)
    constants = float(activation.exponent), float(activation.smoothness), thresholds, float(time_step)

    def driven(rates: Array, inputs: Array) -> Array:
        latest[:] = inputs[-1]
        return advance(weights, rates, np.ascontiguousarray(inputs), *constants)

    trajectory = drive_through(
        driven,
        start,
        duration,
        time_step=time_step,
        drive=drive,
        noise=noise,
        rng=rng,
        record_every=record_every,
        shape_noise=lambda white: low_pass(white, filtered, float(time_step)),
    )
    _require_no_overshoot(network, trajectory.states[-1], latest, time_step)
    return trajectory


def _require_no_overshoot(network: Network, rates: Array, inputs: Array, time_step: float) -> None:
    """The uniform mode decays fastest. Steps too long for it oscillate and yet stay finite, so look ahead."""
    activation, row_sums = network.activation, network.weights.sum(axis=1)
    for _ in range(_STEPS_AHEAD):
        targets = activation.rate(network.weights @ rates + inputs - network.threshold)
        decay = 1 - activation.slope(targets[targets > 0]) @ row_sums[targets > 0] / len(rates)
        if time_step * decay >= 2:
            raise ValueError(f"inhibition this strong needs a time_step well below {2 / decay:.2g}")
        rates = rates + time_step * (targets - rates)
