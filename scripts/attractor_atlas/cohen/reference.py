"""The plain methods that the fast ones are tested and timed against."""

import cvxpy as cp
import numpy as np

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.cohen.stepping import Network
from attractor_atlas.cohen.wiring import Wiring
from attractor_atlas.numerics.arrays import Array


def plain_row(problem: StorageProblem, wiring: Wiring, row: int) -> Array | None:
    """Eq 4 for one neuron, with the user's additions, or None if it is infeasible.

    The tests hold every faster path to these lines.
    """
    weights, silent = cp.Variable(problem.neurons), problem.silent[row]
    excess = problem.patterns.T @ weights - problem.targets[row]  # the targets are g⁻¹(r) + θ
    conditions = [
        excess[~silent] == 0,  # each pattern is a fixed point,
        excess[silent] <= 0,  # in which a silent neuron need only stay below its threshold
        weights[~wiring.allowed[row]] == 0,  # no self-coupling, and no synapse outside the mask
        cp.multiply(wiring.signs, weights)[wiring.allowed[row] & (wiring.signs != 0)] >= 0,  # Dale's law
        *(wiring.constraints(weights, row) if wiring.constraints else []),
    ]
    size = cp.sum_squares(weights) if wiring.norm == 2 else cp.norm1(weights)
    program = cp.Problem(cp.Minimize(size), [condition for condition in conditions if condition.size])
    program.solve(solver=cp.CLARABEL, max_threads=1)
    if program.status not in (cp.OPTIMAL, cp.INFEASIBLE):
        raise SolverError(f"Clarabel ended with status `{program.status}` at {problem}")
    return weights.value


def whole_matrix_weights(problem: StorageProblem) -> Array:
    """Eq 4 handed to cvxpy as it is written."""
    weights = cp.Variable((problem.neurons, problem.neurons))
    excess = weights @ problem.patterns - problem.targets
    constraints = [cp.diag(weights) == 0, excess[~problem.silent] == 0]
    if problem.silent.any():
        constraints.append(excess[problem.silent] <= 0)
    program = cp.Problem(cp.Minimize(cp.sum_squares(weights)), constraints)
    program.solve(solver=cp.CLARABEL, max_threads=1)
    if program.status != cp.OPTIMAL:
        raise SolverError(f"Clarabel ended with status `{program.status}` at {problem}")
    return weights.value


def plain_rates(network: Network, start: Array, steps: int, time_step: float) -> Array:
    """Euler steps of Eq 2 in numpy, a row for each time."""
    width, passed = network.activation.smoothness / np.pi, [start]
    for _ in range(steps):
        voltages = network.weights @ passed[-1] - network.threshold
        rectified = width * np.logaddexp(0, voltages / width) if width else np.maximum(voltages, 0)
        passed.append(passed[-1] + time_step * (rectified**network.activation.exponent - passed[-1]))
    return np.array(passed)
