"""The plain method that the row-by-row solver is tested and timed against."""

import cvxpy as cp

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.numerics.arrays import Array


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
