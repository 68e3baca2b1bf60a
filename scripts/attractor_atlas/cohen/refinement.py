"""Making solved weights meet their constraints to rounding, whatever the scale of the rates."""

import numpy as np

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.cohen.wiring import Wiring, wiring_of
from attractor_atlas.numerics.arrays import Array

_LARGEST_MISS = 1e-6  # of the largest voltage
_MOST_ROUNDS = 20


def refined(problem: StorageProblem, weights: Array, wiring: Wiring | None = None) -> Array:
    """W with the least change to each row that misses a fixed point. A weight at its bound stays there.

    A solver's tolerance follows the targets g⁻¹(r) + θ, which is too loose where θ dwarfs the voltages.
    """
    voltages = np.abs(problem.activation.voltage(problem.patterns))
    allowed = _LARGEST_MISS * voltages.max() + 1e-12 * np.abs(problem.targets).max()
    weights, wiring = weights.copy(), wiring or wiring_of(problem.patterns.shape)
    is_bounded = (wiring.signs != 0) | (wiring.norm == 1)
    for row, (silent, targets) in enumerate(zip(problem.silent, problem.targets, strict=True)):
        held, others = ~silent, wiring.allowed[row]
        for _ in range(_MOST_ROUNDS):
            excess = weights[row] @ problem.patterns - targets
            if np.where(silent, excess, np.abs(excess)).max() <= allowed:
                break
            held |= excess > 0
            others = others & ~(is_bounded & (weights[row] == 0))
            weights[row, others] -= np.linalg.lstsq(problem.patterns[others][:, held].T, excess[held])[0]
            weights[row] = wiring.obeyed(weights[row], row)
        else:
            raise SolverError(f"the weights of neuron {row} miss their fixed points at {problem}")
    return weights
