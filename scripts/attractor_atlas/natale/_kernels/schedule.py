"""The steps of the compiled integrator, chosen from the network, the dynamics and the tolerance."""

import math
from typing import NamedTuple

from attractor_atlas.natale.model import Dynamics
from attractor_atlas.natale.network import Network
from attractor_atlas.numerics.arrays import require_number

TOLERANCE = 3e-3
LONGEST_STEP = 4.0


class Schedule(NamedTuple):
    """After each switch of the stimulus, steps grow from the first to the longest.

    They are cut back wherever the estimated error of one, as a share of aN, would pass the tolerance.
    """

    first_step: float
    growth: float
    longest_step: float
    tolerance: float
    silent_rate: float
    """A leaf whose rates are all below this sends nothing."""
    settled_change: float
    """A phase ends early once Σ|dr/dt| times the time left is below this share of aN."""
    diffuse_rate: float = 0.0
    """While no neuron heads above this, feedback is too weak to upset a step of LONGEST_STEP."""


def choose_schedule(
    network: Network, dynamics: Dynamics, tolerance: float = TOLERANCE, stop_early: bool = True
) -> Schedule:
    """A smaller tolerance tightens every approximation of the integrator together."""
    require_number("tolerance", tolerance, at_least=1e-5, at_most=1e-2)
    inputs = network.weights.nnz / network.neurons
    total_weight = float(network.weights.sum()) / network.neurons
    sensitivity = dynamics.steepness * dynamics.exponent  # the largest d ln f / dx
    # Neurons that all fired at the mean rate would change ln h by this much.
    coupling = sensitivity * total_weight * dynamics.mean_rate
    # At rates r, the random part of the Jacobian has a radius of about r times this.
    scatter = sensitivity * math.sqrt(float((network.weights.data**2).sum()) / network.neurons)
    return Schedule(
        # The first step is of low order, and the sharper f is, the sooner G turns.
        first_step=0.7 * math.sqrt(tolerance / max(sensitivity, 1.0)),
        growth=2.5,
        # For stability: the random part of the Jacobian shrinks as 1/√inputs.
        longest_step=min(max(0.2 * math.sqrt(inputs), 0.4), LONGEST_STEP),
        tolerance=float(tolerance),
        # Under strong coupling, many silent neurons add up to an input that f would feel.
        silent_rate=30 * tolerance * dynamics.mean_rate / max(coupling / 6, 1.0),
        settled_change=100 * tolerance**2 if stop_early else 1e-12,
        diffuse_rate=0.5 / max(scatter, 1e-12),
    )
