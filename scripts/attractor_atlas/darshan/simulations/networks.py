"""Drawing, settling and training the networks of every figure."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import Gain, gains_by_readout
from attractor_atlas.darshan.network import Network, Reservoir, draw_disorder
from attractor_atlas.darshan.open_loop import NotSettledError, Settled, open_loop_states, settle
from attractor_atlas.darshan.settings import Effort, Solver
from attractor_atlas.darshan.training import Trained, fit_readout
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams

_ADVICE = (
    "Lower the heterogeneity, or raise the amplitude, the number of neurons or darshan.solver.max_steps."
)


def drawn_reservoir(
    streams: Streams, neurons: int, network: int = 0, *, heterogeneity: float = 0.0
) -> Reservoir:
    """Its J is redrawn from the seed: the same in every figure, and for every g, curve and M."""
    return Reservoir(draw_disorder(streams.shared("disorder", neurons, network), neurons), heterogeneity)


def states_at(reservoir: Reservoir, inputs: Array, solver: Solver, tolerance: float | None = None) -> Array:
    """Open-loop fixed points, to the solver's tolerance unless another is given."""
    with explained(NotSettledError, "darshan", _ADVICE):
        return open_loop_states(
            reservoir, inputs, tolerance=tolerance or solver.tolerance, max_steps=solver.max_steps
        )


def states_with_effort(reservoir: Reservoir, inputs: Array, solver: Solver, effort: Effort) -> Settled:
    """For sweeps that approach chaos, where convergence slows but the fit grows well conditioned.

    A step that uses this stores the residual, and leaves out what is above `effort.accepted_residual`.
    """
    states, residuals = settle(reservoir, inputs, tolerance=solver.tolerance, max_steps=effort.patience)
    if (slow := residuals > effort.accepted_residual).any():
        states[slow], residuals[slow] = settle(
            reservoir,
            inputs[slow],
            tolerance=effort.accepted_residual,
            max_steps=solver.max_steps,
            starts=states[slow],
        )
    return Settled(states, residuals)


def trained(reservoir: Reservoir, curve: Curve, samples: int, solver: Solver) -> Trained:
    """The network trained on M points of the curve, and its states on the first half of them."""
    targets = curve.points(half_phases(samples))
    states = states_at(reservoir, targets, solver)
    return Trained(reservoir.closed(fit_readout(states, targets, cutoff=solver.cutoff)), states)


def gains(networks: Sequence[Network], states: Array, solver: Solver) -> list[list[Gain]]:
    """G(s) of each of these networks, which differ only in their readouts, at each state."""
    readouts = np.array([network.readout for network in networks])
    with explained(NotSettledError, "darshan", _ADVICE):
        return gains_by_readout(
            networks[0], states, readouts, tolerance=solver.gain_tolerance, max_steps=solver.max_steps
        )


class Grids(NamedTuple):
    """The half-circle phases of several even grids, each shared phase once, and each grid's rows."""

    phases: Array
    rows: dict[int, Array]

    @classmethod
    def of(cls, counts: Sequence[int]) -> "Grids":
        """The phases of earlier grids come first."""
        found: dict[float, int] = {}
        rows = {
            count: np.array([found.setdefault(step / count, len(found)) for step in range(count // 2)])
            for count in counts
        }
        return cls(2 * np.pi * np.array(list(found)), rows)

    def fit(self, reservoir: Reservoir, curve: Curve, states: Array, samples: int, cutoff: float) -> Network:
        """The network trained on one of the grids, given the states at all the phases."""
        rows = self.rows[samples]
        return reservoir.closed(fit_readout(states[rows], curve.points(self.phases[rows]), cutoff=cutoff))
