"""A row of the minimal-norm weights under a `Wiring`, by cvxpy and Clarabel.

It is the problem of `reference.plain_row`, with no variable for an absent synapse. That is quicker, and
Clarabel can fail on a non-negative weight that an equality pins to zero.
"""

from typing import Any

import cvxpy as cp
import numpy as np
from scipy import sparse

from attractor_atlas.cohen.convex import BLOCKED, LARGEST_VIOLATION, OPTIONS, status_of
from attractor_atlas.cohen.problem import SolverError, StorageProblem
from attractor_atlas.cohen.wiring import RowConstraints, Wiring
from attractor_atlas.numerics.arrays import Array

_NEGLIGIBLE = 1e-7  # of the row's largest weight: an interior point never quite reaches a bound


def solve_wired_row(problem: StorageProblem, wiring: Wiring, row: int, unit: float = 1) -> Array | None:
    """This row of W, or None if it is infeasible. The user's constraints see it multiplied by `unit`."""
    senders, silent = np.flatnonzero(wiring.allowed[row]), problem.silent[row]
    signs, targets = wiring.signs[senders], problem.targets[row]
    unknown = cp.Variable(max(len(senders), 1))
    spread = sparse.csr_array(
        (np.ones(len(senders)), (senders, range(len(senders)))), (problem.neurons, unknown.size)
    )
    drive = problem.patterns.T @ spread
    conditions = [drive[~silent] @ unknown == targets[~silent]] if not silent.all() else []
    conditions += [drive[silent] @ unknown <= targets[silent]] if silent.any() else []
    if signs.any():
        conditions.append(sparse.diags_array(signs, format="csr")[signs != 0] @ unknown >= 0)
    if wiring.constraints:
        conditions += _users(wiring.constraints, unit * spread @ unknown, row)
    cost = cp.sum_squares(unknown) if wiring.norm == 2 else cp.norm1(unknown)
    program = cp.Problem(cp.Minimize(cost), conditions)
    if program.is_mixed_integer():
        raise ValueError("constraints must be convex, and so cannot use integer or boolean variables")

    for options in (OPTIONS[0] | BLOCKED, *OPTIONS[1:]):
        if (status := status_of(program, options)) == cp.INFEASIBLE:
            return None
        if status == cp.OPTIMAL:
            weights = spread @ unknown.value
            if problem.violation(weights, row) < LARGEST_VIOLATION * (1 + np.linalg.norm(weights)):
                is_bounded = (wiring.signs != 0) | (wiring.norm == 1)
                weights[is_bounded & (np.abs(weights) < _NEGLIGIBLE * np.abs(weights).max())] = 0
                return wiring.obeyed(weights, row)
            status = cp.OPTIMAL_INACCURATE
    raise SolverError(f"Clarabel ended with status `{status}` on row {row} at {problem}")


def _users(constraints: RowConstraints, weights: Any, row: int) -> list[Any]:
    try:
        given = constraints(weights, row)
    except (ValueError, TypeError, IndexError) as error:
        raise ValueError(
            f"constraints(row, index) failed on row {row}, of length {weights.size}: {error}"
        ) from error
    listed = list(given) if isinstance(given, list | tuple) else [given]
    for number, constraint in enumerate(listed, 1):
        if not isinstance(constraint, cp.Constraint):
            raise ValueError(f"constraints must return a list of cvxpy constraints, not {given!r:.80}")
        if not constraint.is_dcp():
            raise ValueError(
                f"constraints must be convex by cvxpy's rules, and number {number} of row {row} is not"
            )
    return listed
