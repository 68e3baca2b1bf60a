"""Making solved weights meet their constraints to rounding, whatever the scale of the rates."""

import numpy as np

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.numerics.arrays import Array

_LARGEST_MISS = 1e-6  # of the largest voltage
_MOST_ROUNDS = 20


def refined(problem: StorageProblem, weights: Array) -> Array:
    """W with the least change to each row that misses a fixed point.

    A solver's tolerance follows the targets g⁻¹(r) + θ, which is too loose where θ dwarfs the voltages.
    """
    voltages = np.abs(problem.activation.voltage(problem.patterns))
    allowed = _LARGEST_MISS * voltages.max() + 1e-12 * np.abs(problem.targets).max()
    weights = weights.copy()
    for row, (silent, targets) in enumerate(zip(problem.silent, problem.targets, strict=True)):
        held, others = ~silent, np.arange(problem.neurons) != row
        for _ in range(_MOST_ROUNDS):
            excess = weights[row] @ problem.patterns - targets
            if np.where(silent, excess, np.abs(excess)).max() <= allowed:
                break
            held |= excess > 0
            weights[row, others] -= np.linalg.lstsq(problem.patterns[others][:, held].T, excess[held])[0]
        else:
            raise SolverError(f"the weights of neuron {row} miss their fixed points at {problem}")
    return weights
