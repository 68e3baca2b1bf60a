"""A row of the minimal-norm weights under signs and a mask, by Newton's method on its dual.

For multipliers λ, the best row is w = R λ with each weight of the wrong sign at zero. The dual minimises
½|w|² - b·λ, with λ ≤ 0 for a pattern in which the neuron is silent. It is piecewise quadratic in P unknowns,
so a few steps find the weights that are not zero, and the last is exact.
"""

import numpy as np
from scipy.linalg.lapack import dposv

from attractor_atlas.numerics.arrays import Array

_MOST_STEPS = 60
_SOLVED = 1e-10  # of the largest target
_DAMPING = 1e-5  # keeps a step finite where fewer weights than patterns are free
_HOPELESS = 1e4  # times the norm of the unconstrained row


def solve_row(rates: Array, targets: Array, silent: Array, signs: Array) -> Array | None:
    """The weights from the neurons whose `rates` these are, or None unless they are certainly optimal.

    Then the row meets every constraint, and the multiplier of each slack one is zero.
    """
    if not len(rates):
        return None
    scale, usual = 1 + np.abs(targets).max(), (rates**2).sum() / len(targets)
    multipliers, weights, cost, first = np.zeros(len(targets)), np.zeros(len(rates)), 0.0, 0.0
    is_on = np.ones(len(rates), bool)
    for _ in range(_MOST_STEPS):
        excess = weights @ rates - targets
        held = np.flatnonzero(~(silent & (multipliers == 0) & (excess <= 0)))
        if (miss := np.abs(excess[held]).max(initial=0) / scale) < _SOLVED:
            return weights
        block = rates[is_on][:, held]
        curvature = block.T @ block
        curvature.flat[:: len(held) + 1] += usual * (_DAMPING * min(miss, 1) + 1e-14)
        _, step, failed = dposv(curvature, -excess[held])
        for halvings in range(0 if failed else 40):
            tried = multipliers.copy()
            tried[held] += 0.5**halvings * step
            tried[silent & (tried > 0)] = 0
            unclipped = rates @ tried
            is_on = signs * unclipped >= 0
            weights = np.where(is_on, unclipped, 0)
            gained = cost - (lower := float(weights @ weights / 2 - targets @ tried))
            if gained >= -1e-4 * excess @ (tried - multipliers) - 1e-13 * abs(cost):
                break
        else:
            return None
        multipliers, cost, first = tried, lower, first or float(weights @ weights - lower)
        if -cost > _HOPELESS**2 * first:  # the dual falls without end if the row is infeasible
            return None
    return None
