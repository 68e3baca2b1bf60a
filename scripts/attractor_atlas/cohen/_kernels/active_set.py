"""The minimal-norm weights of sparse patterns by an active-set method, for searches that need many."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from attractor_atlas.cohen._kernels.vectors import add_multiple, dot
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_MOST_STEPS = 40
_SLACK = 1e-9
_LARGEST_VIOLATION = 1e-7
_MOST_CONDITION = 1e8  # of RᵀR, for its inverse to be of use
_LEAST_SPARE = 1e-4  # of 1 - ρᵀ(RᵀR)⁻¹ρ, likewise
_NO_INVERSE = np.empty((0, 0))


def solve_all(
    problem: StorageProblem, binding: Array | None = None, *, rows: int | Sequence[int] | None = None
) -> tuple[Array, list[int]]:
    """W, its first `rows` or those listed; and the rows left at zero for missing their KKT conditions.

    `binding` (N x P, boolean) holds a guess at the constraints that bind, and is updated in place.
    """
    if binding is None:
        binding = ~problem.silent
    if binding.shape != problem.silent.shape or binding.dtype != bool:
        raise ValueError(f"binding must be a boolean array of shape {problem.silent.shape}")
    chosen = np.arange(problem.neurons)[list(rows) if isinstance(rows, Iterable) else slice(rows)]
    multipliers, certified = np.zeros((len(chosen), problem.count)), np.zeros(len(chosen), bool)
    inverse = _inverse_gram(problem)
    rates, targets, guesses = (
        np.ascontiguousarray(table[chosen]) for table in (problem.patterns, problem.targets, binding)
    )
    guesses |= rates != 0
    for at, guess in enumerate(guesses):
        with suppress(np.linalg.LinAlgError):
            certified[at] = _solve_row(
                problem.gram, inverse, rates[at], targets[at], problem.neurons, guess, multipliers[at]
            )
    weights = multipliers @ problem.patterns.T
    weights[np.arange(len(chosen)), chosen] = 0
    certified &= problem.violation(weights, chosen) < _LARGEST_VIOLATION
    weights[~certified], binding[chosen] = 0, guesses & certified[:, None]
    return weights, chosen[~certified].tolist()


def _inverse_gram(problem: StorageProblem) -> Array:
    if problem.count < problem.neurons:
        with suppress(np.linalg.LinAlgError):
            inverse = np.linalg.inv(problem.gram)
            if np.linalg.norm(inverse, 1) * np.linalg.norm(problem.gram, 1) < _MOST_CONDITION:
                return inverse
    return _NO_INVERSE


@kernel(fastmath=True)
def _solve_row(
    gram: Array,
    inverse: Array,
    rates: Array,
    targets: Array,
    neurons: int,
    binding: Array,
    multipliers: Array,
) -> bool:
    """The row's matrix is K = RᵀR - ρρᵀ, since the neuron does not feed itself.

    Most constraints bind. So where K has an inverse, (RᵀR)⁻¹ + uuᵀ, the few slacks are solved for instead.
    """
    count = len(rates)
    update, all_binding = np.zeros(count), np.zeros(count)
    spare = 0.0
    if len(inverse):
        everything = np.arange(count)
        _add_rows(update, inverse, everything, rates)
        spare = 1 - dot(update, rates)
    has_inverse = spare > _LEAST_SPARE
    if has_inverse:
        for at in range(count):
            update[at] /= np.sqrt(spare)
        _add_rows(all_binding, inverse, everything, targets)
        add_multiple(all_binding, dot(update, targets), update)
    excess = np.empty(count)
    for _ in range(_MOST_STEPS):
        chosen, slack = _places(binding, True), _places(binding, False)
        if has_inverse and len(slack) < len(chosen):
            slacks, overlap = _solve_block(inverse, update, 1.0, all_binding, slack), 0.0
            for at, pattern in enumerate(slack):
                slacks[at] = -slacks[at]
                excess[pattern] = slacks[at]
                overlap += slacks[at] * update[pattern]
            for at in range(count):
                multipliers[at] = all_binding[at] + overlap * update[at]
            _add_rows(multipliers, inverse, slack, slacks)
        else:
            solution = _solve_block(gram, rates, -1.0, targets, chosen)
            for at, pattern in enumerate(chosen):
                multipliers[pattern] = solution[at]
            for at in range(count):
                excess[at] = -targets[at]
            _add_rows(excess, gram, chosen, solution)
        for pattern in slack:
            multipliers[pattern] = 0
        if not _exchange(binding, chosen, rates, multipliers, excess, neurons):
            return True
    return False


@kernel(fastmath=True)
def _exchange(
    binding: Array, chosen: Array, rates: Array, multipliers: Array, excess: Array, neurons: int
) -> bool:
    """Adds violated constraints and drops those that pull the wrong way. Returns whether there were any."""
    has_changed = False
    # Worst first, and not too many at once, which would make the system singular.
    for _ in range(max(1, (neurons - 1 - len(chosen)) // 2)):
        worst, most = -1, _SLACK
        for other in range(len(excess)):
            if not binding[other] and excess[other] > most:
                worst, most = other, excess[other]
        if worst < 0:
            break
        binding[worst], has_changed = True, True
    for pattern in chosen:
        if multipliers[pattern] > 0 and rates[pattern] == 0:
            binding[pattern], has_changed = False, True
    return has_changed


@kernel(fastmath=True)
def _solve_block(matrix: Array, vector: Array, sign: float, right: Array, chosen: Array) -> Array:
    """Solves (matrix ± vector vectorᵀ) x = right on the chosen rows and columns, by Cholesky's method."""
    size = len(chosen)
    system, own, solution = np.empty((size, size)), np.empty(size), np.empty(size)
    if size == 0:
        return solution
    for i in range(size):
        own[i], solution[i] = vector[chosen[i]], right[chosen[i]]
    for i in range(size):
        entries, factor = matrix[chosen[i]], sign * own[i]
        for j in range(size):
            system[i, j] = entries[np.uint64(chosen[j])] + factor * own[j]
    lower = np.linalg.cholesky(system.T)
    for i in range(size):
        total = solution[i]
        for j in range(i):
            total -= lower[i, j] * solution[j]
        solution[i] = total / lower[i, i]
    for i in range(size - 1, -1, -1):
        solution[i] = known = solution[i] / lower[i, i]
        for j in range(i):
            solution[j] -= lower[i, j] * known
    return solution


@kernel()
def _places(flags: Array, value: bool) -> Array:
    places, found = np.empty(len(flags), np.int64), 0
    for at in range(len(flags)):
        places[found] = at
        found += flags[at] == value
    return places[:found]


@kernel(fastmath=True)
def _add_rows(total: Array, matrix: Array, rows: Array, factors: Array) -> None:
    for at in range(len(rows)):
        add_multiple(total, factors[at], matrix[rows[at]])
