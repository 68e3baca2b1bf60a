"""The manifold as an integrator: pulses along zero modes (Sec. V and Appendix D)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.clock import step_count
from attractor_atlas.can.dynamics import trajectory
from attractor_atlas.can.linearisation import zero_modes
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array, checked_array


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
    frozen = np.flatnonzero(~network.active(start))
    chosen = checked_array("units", units, (None,))
    if not np.isin(chosen, frozen).all():
        raise ValueError("units must be the indices of units that are frozen at fixed_point")
    heights = checked_array("amplitudes", amplitudes, chosen.shape)
    pulse_steps, rest_steps = step_count(pulse_duration, time_step), step_count(rest_duration, time_step)

    modes = zero_modes(network, start)[:, np.searchsorted(frozen, chosen)]
    lengths = np.linalg.norm(modes, axis=0)
    directions = modes / lengths
    pieces, state = [start[None]], start
    for drive in (heights * directions).T:
        for duration, current in (pulse_duration, drive), (rest_duration, None):
            piece = trajectory(
                network,
                state,
                duration=duration,
                time_step=time_step,
                drive=current,
                drive_is_gated=drive_is_gated,
            )
            pieces.append(piece[1:])
            state = piece[-1]
    excess = np.concatenate(pieces) - start
    return Response(
        times=time_step * np.arange(len(excess)),
        projections=excess @ directions,
        readouts=excess[:, chosen.astype(int)] * lengths,
        areas=heights * pulse_steps * time_step,
        onsets=(pulse_steps + rest_steps) * np.arange(len(chosen)),
    )
