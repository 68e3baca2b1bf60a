"""Rows of the minimal-norm weights by cvxpy and Clarabel."""

import warnings
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import cvxpy as cp
import numpy as np
from scipy import linalg, sparse

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.numerics.arrays import Array

_ROWS_PER_BATCH = 16
LARGEST_VIOLATION = 1e-6
BLOCKED: dict[str, Any] = {"direct_solve_method": "faer"}  # quicker on a full matrix
# Tried in turn. Refinement costs time, and matters only at the edge of capacity.
OPTIONS: tuple[dict[str, Any], ...] = (
    {"direct_solve_method": "qdldl", "iterative_refinement_enable": False},
    {"direct_solve_method": "qdldl"},
    {"direct_solve_method": "qdldl", "equilibrate_enable": False, "max_step_fraction": 0.9},
)


def solve_rows(
    problem: StorageProblem, rows: Sequence[int], binding: Array | None = None
) -> Iterator[Array | None]:
    """Each of these rows of W, or None for one that is infeasible.

    `binding` (N x P, boolean) is a guess at the inequalities that bind, and Clarabel is given only those.
    Its answer is optimal if it meets the others too. If not, it is given them all.
    """
    # The dual of a row has a variable for each inequality, so it pays only when these are few.
    is_batched = binding is not None or (problem.silent.mean() < 0.8 and problem.count < problem.neurons)
    inequalities = problem.silent if binding is None else problem.silent & binding
    primal = cache(lambda: RowSolver(problem))
    for start in range(0, len(rows), _ROWS_PER_BATCH):
        batch = rows[start : start + _ROWS_PER_BATCH]
        solved = _solve_batch(problem, batch, inequalities) if is_batched else {}
        yield from (solved[row] if row in solved else primal().solve(row) for row in batch)


class RowSolver:
    """The primal problem of a row, compiled once. It alone can tell that a row is infeasible."""

    def __init__(self, problem: StorageProblem) -> None:
        self._problem = problem
        self._weights = cp.Variable(problem.neurons)
        self._targets, self._silent = cp.Parameter(problem.count), cp.Parameter(problem.count)
        self._own = cp.Parameter(problem.neurons)
        drive, cost = sparse.csr_array(problem.patterns.T) @ self._weights, cp.sum_squares(self._weights)
        if problem.silent.any():
            # A slack on the silent entries makes inequalities of them; the cost pins the unused slacks at 0.
            slack = cp.Variable(problem.count, nonneg=True)
            drive, cost = drive + cp.multiply(self._silent, slack), cost + (1 - self._silent) @ slack
        self._program = cp.Problem(
            cp.Minimize(cost), [drive == self._targets, self._own @ self._weights == 0]
        )

    def solve(self, row: int) -> Array | None:
        """This row of W, or None if it is infeasible."""
        problem = self._problem
        self._targets.value, self._silent.value = problem.targets[row], problem.silent[row].astype(float)
        self._own.value = (np.arange(problem.neurons) == row).astype(float)
        for options in (
            OPTIONS if problem.silent.any() else (BLOCKED, *OPTIONS[1:])
        ):  # equalities need refinement
            status = status_of(self._program, options)
            if status == cp.INFEASIBLE:
                return None
            if status == cp.OPTIMAL:
                weights = np.where(self._own.value, 0, self._weights.value)
                if problem.violation(weights, row) < LARGEST_VIOLATION * (1 + np.linalg.norm(weights)):
                    return weights
                status = cp.OPTIMAL_INACCURATE
        raise SolverError(f"Clarabel ended with status `{status}` on row {row} at {problem}")


class _SparseDual:
    """A row's dual with its equalities eliminated: minimise ½ xᵀ S x - c·x over x ≥ 0."""

    def __init__(self, problem: StorageProblem, row: int, inequalities: Array) -> None:
        self._active, self._silent = active, silent = ~problem.silent[row], inequalities
        rates, targets = problem.patterns[row, active], problem.targets[row]
        cross = problem.gram[active][:, silent]
        factor = linalg.cho_factor(problem.gram[active][:, active] - np.outer(rates, rates))
        self._base = linalg.cho_solve(factor, targets[active])
        self._response = linalg.cho_solve(factor, cross)
        self.quadratic = problem.gram[silent][:, silent] - cross.T @ self._response
        self.linear = cross.T @ self._base - targets[silent]

    def multipliers(self, solution: Array) -> Array:
        multipliers = np.zeros(len(self._silent))
        multipliers[self._silent] = -solution
        multipliers[self._active] = self._base + self._response @ solution
        return multipliers


class _DenseDual:
    """The dual of a row that has only equalities: minimise ½ λᵀ K λ - b·λ."""

    def __init__(self, problem: StorageProblem, row: int) -> None:
        self.quadratic = problem.gram - np.outer(problem.patterns[row], problem.patterns[row])
        self.linear = problem.targets[row]

    def multipliers(self, solution: Array) -> Array:
        return solution


def _solve_batch(problem: StorageProblem, rows: Sequence[int], inequalities: Array) -> dict[int, Array]:
    """Several duals as one block-diagonal program. A row that fails is left out: it may be feasible yet."""
    is_sparse = bool(problem.silent.any())
    try:
        duals = [
            _SparseDual(problem, row, inequalities[row]) if is_sparse else _DenseDual(problem, row)
            for row in rows
        ]
    except linalg.LinAlgError:
        return {}
    linear = np.concatenate([dual.linear for dual in duals])
    if not len(linear):
        return {}
    unknown = cp.Variable(len(linear), nonneg=is_sparse)
    cost = cp.quad_form(unknown, _block_diagonal([dual.quadratic for dual in duals]), assume_PSD=True) / 2
    options = OPTIONS[0] | {"iterative_refinement_enable": not is_sparse, "equilibrate_enable": False}
    if status_of(cp.Problem(cp.Minimize(cost - linear @ unknown)), options) != cp.OPTIMAL:
        return {}
    solutions = np.split(unknown.value, np.cumsum([len(dual.linear) for dual in duals[:-1]], dtype=int))
    solved = {
        row: problem.row_from_multipliers(row, dual.multipliers(solution))
        for row, dual, solution in zip(rows, duals, solutions, strict=True)
    }
    return {row: found for row, found in solved.items() if problem.violation(found, row) < LARGEST_VIOLATION}


def _block_diagonal(blocks: list[Array]) -> sparse.csc_array:
    """Of full symmetric blocks. scipy's own takes as long as Clarabel's solve."""
    sizes = [len(block) for block in blocks]
    ends = np.cumsum(sizes)
    entries = np.concatenate([(block + block.T).ravel() / 2 for block in blocks])
    rows = np.concatenate(
        [np.tile(np.arange(end - size, end), size) for size, end in zip(sizes, ends, strict=True)]
    )
    return sparse.csc_array((entries, rows, np.cumsum([0, *np.repeat(sizes, sizes)])), shape=(ends[-1],) * 2)


def status_of(program: cp.Problem, options: dict[str, Any]) -> str:
    """Solves it with Clarabel."""
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # the status says the same
            program.solve(solver=cp.CLARABEL, warm_start=False, max_threads=1, **options)
    except cp.SolverError:
        return cp.SOLVER_ERROR
    return program.status
