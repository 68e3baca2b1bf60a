"""Running a network with binary gates.

The field is discontinuous and units slide along the walls of their gates, where adaptive solvers
stall. So the method is forward Euler with a fixed step, and every run has a cap.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can._euler import NO_NOTCH, Gates, Plan, Slots, integrate
from attractor_atlas.can.clock import step_count
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array, checked_array, require_number


class Run(NamedTuple):
    """Where a run stopped. If it has not `settled`, its `time` is the cap."""

    state: Array
    active: Array
    time: float
    settled: bool


def settle(
    network: GatedNetwork,
    state: ArrayLike,
    *,
    time_step: float = 0.05,
    tolerance: float = 1e-8,
    duration: float = 1000.0,
) -> Run:
    """Runs with no input until every |dh/dt| is below `tolerance`, or for `duration` at most."""
    require_number("tolerance", tolerance, at_least=0)
    plan = Plan(float(time_step), step_count(duration, time_step), float(tolerance), False, False)
    return _run(network, state, plan, np.zeros(network.neurons), np.empty((0, network.neurons)))


def trajectory(
    network: GatedNetwork,
    state: ArrayLike,
    *,
    duration: float,
    time_step: float = 0.05,
    drive: ArrayLike | None = None,
    drive_is_gated: bool = False,
) -> Array:
    """The state at the start and after every step (rows), under a constant input I.

    The input is added outside the gate, so it moves frozen units too, unless `drive_is_gated`.
    """
    steps = step_count(duration, time_step)
    current = np.zeros(network.neurons)
    if drive is not None:
        current += checked_array("drive", drive, (network.neurons,))
    history = np.empty((steps + 1, network.neurons))
    plan = Plan(float(time_step), steps, 0.0, drive is not None, bool(drive_is_gated))
    _run(network, state, plan, current, history)
    return history


def _run(network: GatedNetwork, start: ArrayLike, plan: Plan, drive: Array, history: Array) -> Run:
    state, neurons = network.checked_state(start), network.neurons
    half_notch = NO_NOTCH if network.notch_width is None else float(network.notch_width) / 2
    bias = np.asarray(network.bias)
    gates = Gates(
        network.gating, network.wall_normals, network.gating_norms, bias, half_notch, network.gates_read_rates
    )
    order, room = np.arange(neurons), np.zeros(neurons)
    slots = Slots(network.coupling.T.copy(), state, room, order, order.copy(), room.copy())
    gain = float(network.gain)
    steps, settled, active = integrate(gain, network.output_scales, gates, slots, plan, drive, history)
    if not np.isfinite(state).all():
        raise ValueError("the state overflowed: the coupling or the input is too large")
    return Run(state[slots.slot_of], slots.slot_of < active, steps * plan.time_step, settled)
