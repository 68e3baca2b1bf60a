"""Holds the fast solvers to Clarabel's answer during a build."""

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.cohen.weights import clarabel_rows, disagreement
from attractor_atlas.numerics.arrays import Array

_LARGEST_DISAGREEMENT = 1e-2  # Clarabel's own stopping rule allows about 1e-4


def checked_rows(problem: StorageProblem, fast_weights: Array, count: int) -> tuple[Array, float]:
    """Clarabel's first `count` rows of W, and their relative distance from those of a fast solver."""
    rows = clarabel_rows(problem, range(min(count, problem.neurons)), problem.binding(fast_weights))
    error = disagreement(fast_weights[: len(rows)], rows)
    if error > _LARGEST_DISAGREEMENT:
        raise SolverError(f"the fast solver differs from Clarabel by {error:.1e} at {problem}")
    return rows, error
