"""Any of the networks under an input that changes, and under noise."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.dynamics import Stepper
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.can.smooth import SmoothField
from attractor_atlas.numerics.arrays import Array, Seed
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import Trajectory, drive_through, step_count

Advance = Callable[[Array, Array], Array]


@names_a_wrong_model
def simulate(
    network: GatedNetwork,
    start: ArrayLike,
    duration: float,
    *,
    drive: ArrayLike = 0.0,
    noise: float = 0.0,
    rng: Seed | None = None,
    time_step: float = 0.05,
    record_every: int = 1,
    drive_is_gated: bool = False,
    steepness: float | None = None,
) -> Trajectory:
    """Forward Euler for dh/dt = σ ⊙ (−h + J (φ ⊙ r)) + I(t) (Eqs 1, 7 and D1), from h = `start`.

    I is `drive` plus white noise of intensity `noise`. `drive` is a number, a value for each unit, or rows
    of those that share the duration equally. I moves frozen units too, unless `drive_is_gated`.
    A `steepness` α gives the gRNN the logistic gate of Sec. VI A, with products in single precision.
    """
    step_count(duration, time_step)  # refuses a step that is too long
    state = network.checked_state(start)
    if steepness is None:
        advance = _binary(Stepper(network, state, time_step, drive_is_gated))
    else:
        advance = _logistic(network, steepness, time_step, drive_is_gated)
    return drive_through(
        advance,
        state,
        duration,
        time_step=time_step,
        drive=drive,
        noise=noise,
        rng=rng,
        record_every=record_every,
    )


def _binary(stepper: Stepper) -> Advance:
    def advance(_: Array, inputs: Array) -> Array:
        history = np.empty(inputs.shape)
        stepper.advance(len(inputs), inputs=inputs if inputs.any() else None, history=history)
        return history

    return advance


def _logistic(network: GatedNetwork, steepness: float, time_step: float, drive_is_gated: bool) -> Advance:
    if isinstance(network, SelfStabilisedNetwork) or network.notch_width is not None:
        raise ValueError("steepness is for the gRNN of Eq 1, not for a self-stabilised or notched network")
    if network.gates_are_held:
        raise ValueError("steepness would set free the gates that with_partition holds; leave it out")
    field = SmoothField(network.coupling, network.gating, steepness, network.bias)

    def advance(state: Array, inputs: Array) -> Array:
        history, now = np.empty(inputs.shape), state[None]
        for step, current in enumerate(inputs):
            gates, pulls = field(now, network.gain)
            now = now + time_step * (gates * (pulls + current) if drive_is_gated else gates * pulls + current)
            history[step] = now[0]
        return history

    return advance
