"""The manifold as an integrator: pulses along zero modes (Sec. V and Appendix D)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.dynamics import Stepper
from attractor_atlas.can.linearisation import zero_modes
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array, checked_array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import step_count


class Response(NamedTuple):
    """What a network stores. The tables have a row for each time and a column for each channel."""

    times: Array
    projections: Array
    """The excess projection u · (h − h*) on the channel's unit zero mode u = R/|R|."""
    readouts: Array
    """|R| (h − h*) of the channel's frozen unit: the read-out by the left zero mode."""
    areas: Array
    """The integral of each pulse."""
    onsets: Array
    """The row at which each pulse begins."""


@names_a_wrong_model
def pulse_response(
    network: GatedNetwork,
    fixed_point: ArrayLike,
    units: ArrayLike,
    amplitudes: ArrayLike,
    *,
    pulse_duration: float,
    rest_duration: float,
    time_step: float = 0.05,
    drive_is_gated: bool = False,
) -> Response:
    """Gives a pulse I = A u along the zero mode of each of these frozen units in turn, each with a rest."""
    start = network.checked_state(fixed_point)
    network.warn_unless_at_rest(start)
    chosen, directions, lengths = channels(network, start, units)
    heights = checked_array("amplitudes", amplitudes, chosen.shape)
    pulse_steps, rest_steps = step_count(pulse_duration, time_step), step_count(rest_duration, time_step)
    stepper = Stepper(network, start, time_step, drive_is_gated)
    excess = pulse_train(stepper, (heights * directions).T, pulse_steps, rest_steps)
    excess -= start
    return Response(
        times=time_step * np.arange(len(excess)),
        projections=excess @ directions,
        readouts=excess[:, chosen] * lengths,
        areas=heights * pulse_steps * time_step,
        onsets=(pulse_steps + rest_steps) * np.arange(len(chosen)),
    )


def channels(network: GatedNetwork, fixed_point: Array, units: ArrayLike) -> tuple[Array, Array, Array]:
    """These frozen units as indices, their unit zero modes u = R/|R| (columns), and each |R|."""
    frozen = np.flatnonzero(~network.active(fixed_point))
    chosen = checked_array("units", units, (None,))
    if np.asarray(units).dtype == bool or not np.isin(chosen, frozen).all():
        raise ValueError("units must be the indices of units that are frozen at fixed_point")
    modes = zero_modes(network, fixed_point)[:, np.searchsorted(frozen, chosen)]
    lengths = np.linalg.norm(modes, axis=0)
    return chosen.astype(int), modes / lengths, lengths


def pulse_train(stepper: Stepper, inputs: Array, pulse_steps: int, rest_steps: int) -> Array:
    """The state at the start and after every step, as each row of `inputs` is followed by a rest."""
    period = pulse_steps + rest_steps
    history = np.empty((1 + period * len(inputs), inputs.shape[1]))
    history[0] = stepper.state
    for index, current in enumerate(inputs):
        stepper.advance(pulse_steps, inputs=current[None], history=history[1 + index * period :])
        stepper.advance(rest_steps, history=history[1 + index * period + pulse_steps :])
    return history
