"""Running a network with binary gates.

The field is discontinuous and units slide along the walls of their gates, where adaptive solvers
stall. So the method is forward Euler with a fixed step, and every run has a cap.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can._kernels.euler import NO_NOTCH, Gates, Plan, Slots, integrate
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import step_count

_PRODUCTS_PER_CALL = 10**9  # a fraction of a second; Python hears Ctrl-C only between compiled calls
_ROWS_PER_BAND = 64


class Run(NamedTuple):
    """Where a run stopped. If it has not `settled`, its `time` is the cap."""

    state: Array
    active: Array
    time: float
    settled: bool


@names_a_wrong_model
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
    cap = step_count(duration, time_step)
    stepper = Stepper(network, state, time_step)
    steps, settled = stepper.advance(cap, tolerance=tolerance)
    return Run(stepper.state, stepper.active, steps * float(time_step), settled)


@names_a_wrong_model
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
    For an input that changes, or for noise, use `simulate`.
    """
    steps = step_count(duration, time_step)
    stepper = Stepper(network, state, time_step, drive_is_gated)
    inputs = None if drive is None else checked_array("drive", drive, (network.neurons,))[None]
    history = np.empty((steps + 1, network.neurons))
    history[0] = stepper.state
    stepper.advance(steps, inputs=inputs, history=history[1:])
    return history


class Stepper:
    """A run in progress, which keeps its working copy of J from one stretch of steps to the next."""

    def __init__(
        self, network: GatedNetwork, start: ArrayLike, time_step: float, drive_is_gated: bool = False
    ) -> None:
        state, neurons = network.checked_state(start), network.neurons
        half_notch = NO_NOTCH if network.notch_width is None else float(network.notch_width) / 2
        walls = network.gating, network.wall_normals, network.gating_norms, np.asarray(network.bias)
        self._gates = Gates(*walls, half_notch, network.gates_read_rates)
        outgoing = np.empty((neurons, neurons))
        for row in range(0, neurons, _ROWS_PER_BAND):  # transposed whole, it misses the cache
            outgoing[:, row : row + _ROWS_PER_BAND] = network.coupling[row : row + _ROWS_PER_BAND].T
        order, room = np.arange(neurons), np.zeros(neurons)
        self._slots = Slots(outgoing, state, room, order, order.copy(), room.copy())
        self._network, self._open = network, 0
        self._time_step, self._drive_is_gated = float(time_step), bool(drive_is_gated)

    @property
    def state(self) -> Array:
        """h."""
        return self._slots.state[self._slots.slot_of]

    @property
    def active(self) -> Array:
        """σ, as the last step left it."""
        return self._slots.slot_of < self._open

    def advance(
        self, steps: int, *, tolerance: float = 0.0, inputs: Array | None = None, history: Array | None = None
    ) -> tuple[int, bool]:
        """Returns the steps taken, and whether it settled. `inputs` has one row, or one for each step."""
        network, nothing = self._network, np.empty((0, self._network.neurons))
        drive = nothing if inputs is None else np.array(inputs, dtype=float, order="C")
        stretch = 1 + _PRODUCTS_PER_CALL // (network.neurons**2 + 1000)
        done = 0
        while True:
            plan = Plan(self._time_step, min(stretch, steps - done), float(tolerance), self._drive_is_gated)
            taken, settled, self._open = integrate(
                float(network.gain),
                network.output_scales,
                self._gates,
                self._slots,
                self._open,
                plan,
                drive[done:] if len(drive) > 1 else drive,
                nothing if history is None else history[done:],
            )
            if not np.isfinite(self._slots.state).all():
                raise ValueError("the state overflowed: the coupling or the input is too large")
            done += taken
            if settled or done == steps:
                return done, settled
