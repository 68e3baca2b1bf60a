"""The minimal-norm weights of sparse patterns by an active-set method, for searches that need many."""

from contextlib import suppress

import numpy as np

from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_MOST_STEPS = 40
_SLACK = 1e-9
_LARGEST_VIOLATION = 1e-7


def solve_all(problem: StorageProblem, binding: Array | None = None) -> tuple[Array, list[int]]:
    """W, and the rows that it leaves at zero because their KKT conditions were not met.

    `binding` (N x P, boolean) holds a guess at the constraints that bind, and is updated in place.
    """
    if binding is None:
        binding = ~problem.silent
    if binding.shape != problem.silent.shape or binding.dtype != bool:
        raise ValueError(f"binding must be a boolean array of shape {problem.silent.shape}")
    multipliers, certified = np.zeros(problem.patterns.shape), np.zeros(problem.neurons, bool)
    for row in range(problem.neurons):
        rates, targets = problem.patterns[row].copy(), problem.targets[row].copy()
        guess = binding[row] | (rates > 0)
        with suppress(np.linalg.LinAlgError):
            certified[row] = _solve_row(
                problem.gram, rates, targets, problem.neurons, guess, multipliers[row]
            )
        binding[row] = guess
    weights = multipliers @ problem.patterns.T
    np.fill_diagonal(weights, 0)
    certified &= problem.violation(weights) < _LARGEST_VIOLATION
    weights[~certified], binding[~certified] = 0, False
    return weights, np.flatnonzero(~certified).tolist()


@kernel(fastmath=True)
def _solve_row(
    gram: Array, rates: Array, targets: Array, neurons: int, binding: Array, multipliers: Array
) -> bool:
    for _ in range(_MOST_STEPS):
        chosen = binding.nonzero()[0]
        solution = _multipliers(gram, rates, targets, chosen)
        excess = -targets
        for at, pattern in enumerate(chosen):
            for other in range(len(excess)):
                excess[other] += solution[at] * gram[pattern, other]
        changes = 0
        # Worst first, and not too many at once, which would make the system singular.
        for _ in range(max(1, (neurons - 1 - len(chosen)) // 2)):
            worst, most = -1, _SLACK
            for other in range(len(excess)):
                if excess[other] > most and not binding[other]:
                    worst, most = other, excess[other]
            if worst < 0:
                break
            binding[worst], changes = True, changes + 1
        for at, pattern in enumerate(chosen):
            if solution[at] > 0 and rates[pattern] == 0:
                binding[pattern], changes = False, changes + 1
        if changes == 0:
            for at, pattern in enumerate(chosen):
                multipliers[pattern] = solution[at]
            return True
    return False


@kernel(fastmath=True)
def _multipliers(gram: Array, rates: Array, targets: Array, chosen: Array) -> Array:
    """λ with the chosen constraints as equalities."""
    size = len(chosen)
    system, own, solution = np.empty((size, size)), rates[chosen], targets[chosen]
    if size == 0:
        return solution
    for i in range(size):
        overlaps = gram[chosen[i]]
        for j in range(size):
            system[i, j] = overlaps[np.uint64(chosen[j])] - own[i] * own[j]  # the neuron does not feed itself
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
