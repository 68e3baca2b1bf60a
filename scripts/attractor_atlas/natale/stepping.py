"""Eqs 2 and 3 under any input, in compiled steps of one length."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.natale._kernels.runge_kutta import advance, lay_out
from attractor_atlas.natale.model import PUBLISHED_DYNAMICS, Dynamics, checked_rates
from attractor_atlas.natale.network import Network
from attractor_atlas.numerics.arrays import Seed, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import Trajectory, drive_through


@names_a_wrong_model
def simulate(
    network: Network,
    start: ArrayLike | None,
    duration: float,
    *,
    drive: ArrayLike = 0.0,
    noise: float = 0.0,
    rng: Seed | None = None,
    time_step: float = 0.1,
    record_every: int = 1,
    dynamics: Dynamics = PUBLISHED_DYNAMICS,
) -> Trajectory:
    """The rates of Eqs 2 and 3 through time, from the rates `start`, or from r = a if that is None.

    `drive` is the current I_i: a number, a value for each neuron, or rows of those that share the duration
    equally. `noise` adds noise ξ / √dt to it in each step. That passes through f, so its effect depends on
    `time_step`. The steps are exponential Runge-Kutta steps of second order.
    """
    rates = np.full(network.neurons, dynamics.mean_rate) if start is None else start
    require_number("time_step", time_step, above=0, at_most=0.5)
    model = lay_out(network, dynamics)
    return drive_through(
        lambda state, inputs: advance(model, state, np.ascontiguousarray(inputs), float(time_step)),
        checked_rates(rates, network.neurons, "start"),
        duration,
        time_step=time_step,
        drive=drive,
        noise=noise,
        rng=rng,
        record_every=record_every,
    )
