"""The minimal-norm weights that store a set of patterns as fixed points (Eq 4)."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen._kernels.dual_newton import solve_row
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.problem import SolverError, StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.refinement import refined
from attractor_atlas.cohen.wiring import RowConstraints, Wiring, wiring_of
from attractor_atlas.numerics.arrays import Array

__all__ = ["SolverError", "UnstorablePatternsError", "minimal_norm_weights"]

_HONOURED = {
    "clarabel": ["signs", "mask", "norm=1", "constraints"],
    "closed_form": [],
    "active_set": ["signs", "mask"],
}


def minimal_norm_weights(
    patterns: ArrayLike,
    activation: Activation | None = None,
    *,
    exponent: float | None = None,
    smoothness: float | None = None,
    threshold: ArrayLike,
    method: Literal["clarabel", "closed_form", "active_set"] = "clarabel",
    margin: float = 0.0,
    signs: ArrayLike | None = None,
    mask: ArrayLike | None = None,
    norm: int = 2,
    constraints: RowConstraints | None = None,
    progress: bool = False,
) -> Array:
    """W, N x N with a zero diagonal, such that r = g(W r - θ) for each column r of the N x P patterns (Eq 4).

    Give g as an `activation`, or by its `exponent` and `smoothness`. `threshold` is θ: one, or one for each
    neuron. Sparse patterns need a smoothness of 0, and a `margin` keeps silent neurons that far below θ.

    `signs` has +1, -1 or 0 (free) for each sending neuron, that is each column of W, and `mask[i, j]` allows
    the synapse from j to i. Both hold exactly. `norm` is 2 or 1. `constraints(row, index)` gets a row of W as
    a cvxpy expression of length N, and returns a list of convex constraints. `progress` shows a bar.

    The `method` `active_set` is much quicker, and takes `signs` and `mask`. `closed_form` (Eq 19) takes none
    of these, and needs dense patterns. If there is no such W, the `rows` of an UnstorablePatternsError are
    the neurons that cannot do it. SolverError means that Clarabel cannot tell.

    >>> patterns = np.array([[1.0], [2.0], [4.0]])
    >>> minimal_norm_weights(patterns, Activation(1, 0), threshold=0, norm=1, signs=[1, 1, -1]).round(3)
    array([[0. , 0.5, 0. ],
           [2. , 0. , 0. ],
           [0. , 2. , 0. ]])
    """
    if activation is None and exponent is not None and smoothness is not None:
        activation = Activation(exponent, smoothness)
    elif not isinstance(activation, Activation) or exponent is not None or smoothness is not None:
        raise TypeError("give either an Activation, or both exponent and smoothness")
    if method not in _HONOURED:
        raise ValueError(f"method must be 'clarabel', 'closed_form' or 'active_set', not {method!r}")
    problem = StorageProblem(patterns, activation, threshold, margin)
    wiring = wiring_of(problem.patterns.shape, signs, mask, norm, constraints)
    if refused := [option for option in wiring.options if option not in _HONOURED[method]]:
        raise ValueError(f"method={method!r} cannot honour {' or '.join(refused)}; use method='clarabel'")
    if method == "closed_form":
        return _closed_form(problem)
    scaled, factor = problem.normalised()
    rows = list(_shown(_solved_rows(scaled, wiring, method, factor), problem.neurons, progress))
    if infeasible := [index for index, row in enumerate(rows) if row is None]:
        raise problem.unstorable(infeasible, wiring.options)
    return refined(problem, factor * np.array(rows), wiring)


def wired_row(problem: StorageProblem, wiring: Wiring, row: int) -> Array | None:
    """By Newton's method, or None if it is infeasible. Clarabel takes over where that cannot certify it."""
    senders, weights = wiring.allowed[row], np.zeros(problem.neurons)
    found = solve_row(
        problem.patterns[senders], problem.targets[row], problem.silent[row], wiring.signs[senders]
    )
    if found is None:
        from attractor_atlas.cohen.wired_rows import solve_wired_row  # cvxpy takes over a second to import

        return solve_wired_row(problem, wiring, row)
    weights[senders] = found
    return weights


def clarabel_rows(problem: StorageProblem, rows: Sequence[int], binding: Array | None = None) -> Array:
    """These rows of W, by cvxpy and Clarabel. A guess at the `binding` constraints only saves time."""
    from attractor_atlas.cohen.convex import solve_rows

    solved = []
    for row, weights in zip(rows, solve_rows(problem, rows, binding), strict=True):
        if weights is None:
            raise problem.unstorable([row])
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


def _solved_rows(problem: StorageProblem, wiring: Wiring, method: str, unit: float) -> Iterator[Array | None]:
    """None stands for a row that is infeasible."""
    rows = range(problem.neurons)
    if method == "active_set" and wiring.options:
        yield from (wired_row(problem, wiring, row) for row in rows)
        return
    if method == "active_set":
        with suppress(UnstorablePatternsError):  # then Clarabel names every such row
            yield from active_set_weights(problem)
            return
    from attractor_atlas.cohen.convex import solve_rows
    from attractor_atlas.cohen.wired_rows import solve_wired_row

    if wiring.options:
        yield from (solve_wired_row(problem, wiring, row, unit) for row in rows)
    else:
        yield from solve_rows(problem, rows)


def _closed_form(problem: StorageProblem) -> Array:
    if problem.silent.any():
        raise ValueError("the closed form needs dense patterns, with no rate of zero")
    if problem.count >= problem.neurons:
        raise problem.unstorable(range(problem.neurons))
    return ClosedForm(problem.patterns).weights(problem.targets).matrix()


def _shown(rows: Iterable[Array | None], count: int, progress: bool) -> Iterable[Array | None]:
    if not progress:
        return rows
    from tqdm import tqdm

    return tqdm(rows, "neurons", count)
