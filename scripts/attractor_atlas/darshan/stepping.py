"""The course of every neuron in the closed loop of Eq 10."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan._kernels.products import RunningProduct, fastest_rate
from attractor_atlas.darshan.network import Network
from attractor_atlas.numerics.arrays import Array, Seed, checked_array, require_number
from attractor_atlas.numerics.simulation import Trajectory, drive_through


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
    """dx/dt = -x + (W + gJ) φ(x) + drive + noise ξ (Eq 10), by Euler's method from the state `start`.

    `drive` is a number, a value for each neuron, or rows of those that share the duration equally. Inputs
    εũ in the decoder plane are `drive=inputs @ network.feedback.T`. `network.decode(states)` gives z.
    """
    if not isinstance(network, Network):
        raise ValueError(f"network must be a darshan.Network, with a readout, not a {type(network).__name__}")
    require_number("time_step", time_step, above=0, at_most=1)
    scatter, rate = RunningProduct(network.disorder), fastest_rate(network.neurons)

    def advance(state: Array, inputs: Array) -> Array:
        passed = np.empty_like(inputs)
        for step, given in enumerate(inputs):
            rates = rate(state)
            fed_back = network.feedback @ (rates @ network.readout)
            field = network.heterogeneity * scatter(rates[None])[0] + fed_back + given
            passed[step] = state = state + time_step * (field - state)
        return passed

    return drive_through(
        advance,
        checked_array("start", start, (network.neurons,)).astype(float),
        duration,
        time_step=time_step,
        drive=drive,
        noise=noise,
        rng=rng,
        record_every=record_every,
    )
