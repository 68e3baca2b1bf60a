"""The minimal-norm weights that store a set of patterns as fixed points (Eq 4)."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.problem import SolverError, StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.refinement import refined
from attractor_atlas.numerics.arrays import Array

__all__ = ["SolverError", "UnstorablePatternsError", "minimal_norm_weights"]


def minimal_norm_weights(
    patterns: ArrayLike,
    activation: Activation | None = None,
    *,
    exponent: float | None = None,
    smoothness: float | None = None,
    threshold: float,
    method: Literal["clarabel", "closed_form", "active_set"] = "clarabel",
    margin: float = 0.0,
) -> Array:
    """W, N x N with a zero diagonal, such that r = g(W r - θ) for each column r of the N x P patterns (Eq 4).

    Give g as an `activation`, or by its `exponent` and `smoothness`. Sparse patterns need a smoothness of 0,
    and a `margin` keeps their silent neurons that far below θ. `closed_form` (Eq 19) needs dense patterns.
    Raises UnstorablePatternsError if there is no such W, and SolverError if Clarabel cannot tell.
    """
    if activation is None and exponent is not None and smoothness is not None:
        activation = Activation(exponent, smoothness)
    elif not isinstance(activation, Activation) or exponent is not None or smoothness is not None:
        raise TypeError("give either an Activation, or both exponent and smoothness")
    problem = StorageProblem(patterns, activation, threshold, margin)
    if method in ("clarabel", "active_set"):
        scaled, factor = problem.normalised()
        is_convex = method == "clarabel"
        solved = clarabel_rows(scaled, range(scaled.neurons)) if is_convex else active_set_weights(scaled)
        return refined(problem, factor * solved)
    if method != "closed_form":
        raise ValueError(f"method must be 'clarabel', 'closed_form' or 'active_set', not {method!r}")
    if problem.silent.any():
        raise ValueError("the closed form needs dense patterns, with no rate of zero")
    if problem.count >= problem.neurons:
        raise UnstorablePatternsError(f"at most N - 1 dense patterns can be stored ({problem})")
    return ClosedForm(problem.patterns).weights(problem.targets).matrix()


def clarabel_rows(problem: StorageProblem, rows: Sequence[int], binding: Array | None = None) -> Array:
    """These rows of W, by cvxpy and Clarabel. A guess at the `binding` constraints only saves time."""
    from attractor_atlas.cohen.convex import solve_rows  # cvxpy takes over a second to import

    solved = []
    for row, weights in zip(rows, solve_rows(problem, rows, binding), strict=True):
        if weights is None:
            raise UnstorablePatternsError(f"no weights of neuron {row} store these patterns ({problem})")
        solved.append(weights)
    return np.array(solved)


def active_set_weights(problem: StorageProblem, binding: Array | None = None) -> Array:
    """W by the active-set method. Clarabel takes over any row that it cannot certify."""
    from attractor_atlas.cohen._kernels.active_set import solve_all  # only this path needs numba

    weights, uncertified = solve_all(problem, binding)
    if uncertified:
        weights[uncertified] = clarabel_rows(problem, uncertified)
    return weights


def disagreement(weights: Array, reference: Array) -> float:
    """|W - W'| / |W'|, in the Frobenius norm."""
    return float(np.linalg.norm(weights - reference) / max(float(np.linalg.norm(reference)), 1e-3))
