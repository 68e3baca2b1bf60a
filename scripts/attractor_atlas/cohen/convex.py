"""Rows of the minimal-norm weights by cvxpy and Clarabel."""

import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import cvxpy as cp
import numpy as np
from scipy import linalg, sparse

from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.numerics.arrays import Array

_ROWS_PER_BATCH = 16
_LARGEST_VIOLATION = 1e-6
# Tried in turn. Refinement and the plainer factorisation cost time, and matter only at the edge of capacity.
_OPTIONS: tuple[dict[str, Any], ...] = (
    {"direct_solve_method": "faer", "iterative_refinement_enable": False},
    {"direct_solve_method": "qdldl"},
    {"direct_solve_method": "qdldl", "equilibrate_enable": False, "max_step_fraction": 0.9},
)


def solve_rows(problem: StorageProblem, rows: Sequence[int]) -> Iterator[Array | None]:
    """Each of these rows of W, or None for one that is infeasible."""
    # The dual of a row has one variable per silent entry, so it pays only when these are few.
    is_batched = 0 < problem.silent.mean() < 0.8 and problem.count <= problem.neurons
    solver = None
    for start in range(0, len(rows), _ROWS_PER_BATCH):
        batch = rows[start : start + _ROWS_PER_BATCH]
        solved = _solve_batch(problem, batch) if is_batched else None
        if solved is None:
            solver = solver or RowSolver(problem)
            yield from map(solver.solve, batch)
        else:
            yield from solved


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
        for options in _OPTIONS if problem.silent.any() else _OPTIONS[1:]:  # faer is slower on equalities
            status = _status(self._program, options)
            if status == cp.INFEASIBLE:
                return None
            if status == cp.OPTIMAL:
                weights = np.where(self._own.value, 0, self._weights.value)
                if problem.violation(weights, row) < _LARGEST_VIOLATION * (1 + np.linalg.norm(weights)):
                    return weights
                status = cp.OPTIMAL_INACCURATE
        raise SolverError(f"Clarabel ended with status `{status}` on row {row} at {problem}")


class _Dual:
    """A row's dual with its equalities eliminated: minimise ½ xᵀ S x - c·x over x ≥ 0."""

    def __init__(self, problem: StorageProblem, row: int) -> None:
        self.silent = silent = problem.silent[row]
        rates, targets = problem.patterns[row, ~silent], problem.targets[row]
        cross = problem.gram[~silent][:, silent]
        factor = linalg.cho_factor(problem.gram[~silent][:, ~silent] - np.outer(rates, rates))
        self._base, self._response = (
            linalg.cho_solve(factor, targets[~silent]),
            linalg.cho_solve(factor, cross),
        )
        self.quadratic = problem.gram[silent][:, silent] - cross.T @ self._response
        self.linear = cross.T @ self._base - targets[silent]

    def multipliers(self, solution: Array) -> Array:
        multipliers = np.empty(len(self.silent))
        multipliers[self.silent], multipliers[~self.silent] = (
            -solution,
            self._base + self._response @ solution,
        )
        return multipliers


def _solve_batch(problem: StorageProblem, rows: Sequence[int]) -> Array | None:
    """Several rows as one block-diagonal program. None if that fails: a dual cannot prove infeasibility."""
    try:
        duals = [_Dual(problem, row) for row in rows]
    except linalg.LinAlgError:
        return None
    linear = np.concatenate([dual.linear for dual in duals])
    if not len(linear):
        return None
    quadratic = sparse.block_diag([(dual.quadratic + dual.quadratic.T) / 2 for dual in duals], format="csc")
    unknown = cp.Variable(len(linear), nonneg=True)
    program = cp.Problem(
        cp.Minimize(cp.quad_form(unknown, quadratic, assume_PSD=True) / 2 - linear @ unknown)
    )
    if _status(program, _OPTIONS[0]) != cp.OPTIMAL:
        return None
    solutions = np.split(unknown.value, np.cumsum([len(dual.linear) for dual in duals[:-1]], dtype=int))
    weights = np.array(
        [
            problem.row_from_multipliers(row, dual.multipliers(solution))
            for row, dual, solution in zip(rows, duals, solutions, strict=True)
        ]
    )
    return weights if problem.violation(weights, rows).max() < _LARGEST_VIOLATION else None


def _status(program: cp.Problem, options: dict[str, Any]) -> str:
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # the status says the same
            program.solve(solver=cp.CLARABEL, warm_start=False, max_threads=1, **options)
    except cp.SolverError:
        return cp.SOLVER_ERROR
    return program.status
