"""Fixed points of the open loop, x = gJφ(x) + W_fb z (Eq 15), for many inputs z at once.

Neurons are updated a block at a time, each block seeing the newest rates of the others. At the cost of one
Euler step, such a sweep gains nearly as much as two steps of length τ.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan._kernels.products import double_product, fastest_rate, single_product
from attractor_atlas.darshan.interpolation import interpolation_weights, spread_out
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

_SINGLE_PRECISION_FLOOR = 1e-5  # a smaller residual counts only after a product in double precision
_REFRESH_BELOW = 1e-6
_STATES_PER_BATCH = 192
_MOST_BLOCKS, _LEAST_BLOCK = 16, 124
_ROUND_ENDS = (12, 24, 60, 120, 240)


class NotSettledError(RuntimeError):
    """An iteration of the open loop did not converge."""


class Settled(NamedTuple):
    """Open-loop states, and for each its residual: the largest change of an x_i in the last sweep."""

    states: Array
    residuals: Array


@names_a_wrong_model
def settle(
    reservoir: Reservoir,
    inputs: ArrayLike,
    *,
    tolerance: float = 1e-12,
    max_steps: int = 2000,
    starts: ArrayLike | None = None,
) -> Settled:
    """Sweeps towards the fixed point for each row z of `inputs`. The caller must judge the residuals."""
    drives = checked_array("inputs", inputs, (None, 2)) @ reservoir.feedback.T
    states = np.array(drives if starts is None else checked_array("starts", starts, drives.shape), float)
    require_number("tolerance", tolerance, above=0)
    require_count("max_steps", max_steps)
    batches = [slice(at, at + _STATES_PER_BATCH) for at in range(0, len(states), _STATES_PER_BATCH)]
    residuals = [_iterate(reservoir, drives[rows], states[rows], tolerance, max_steps) for rows in batches]
    return Settled(states, np.concatenate(residuals))


@names_a_wrong_model
def open_loop_states(
    reservoir: Reservoir, inputs: ArrayLike, *, tolerance: float = 1e-12, max_steps: int = 2000
) -> Array:
    """The fixed point for each row z of `inputs`, or NotSettledError."""
    points = checked_array("inputs", inputs, (None, 2)).astype(float)
    if len(points) <= 3 * _ROUND_ENDS[0]:
        return _settled_states(reservoir, points, None, tolerance, max_steps)
    # Many inputs go in rounds, from coarse to fine, and each round starts where the ones before suggest.
    order = spread_out(points, _ROUND_ENDS[-1])
    ends = [end for end in _ROUND_ENDS if 1.5 * end < len(points)]
    states, starts = np.empty((len(points), reservoir.neurons)), None
    for begin, end in pairwise([0, *ends, len(points)]):
        known, wanted = order[:begin], order[begin:end]
        if begin:
            scattered = states[known] - points[known] @ reservoir.feedback.T
            starts = interpolation_weights(points[known], points[wanted]) @ scattered
            starts += points[wanted] @ reservoir.feedback.T
        states[wanted] = _settled_states(reservoir, points[wanted], starts, tolerance, max_steps)
    return states


def _settled_states(
    reservoir: Reservoir, inputs: Array, starts: Array | None, tolerance: float, max_steps: int
) -> Array:
    states, residuals = settle(reservoir, inputs, tolerance=tolerance, max_steps=max_steps, starts=starts)
    if residuals.max() > tolerance:
        raise NotSettledError(
            f"at heterogeneity {reservoir.heterogeneity:g} the open loop kept a residual of"
            f" {residuals.max():.1e} after {max_steps} steps, above the tolerance {tolerance:g}"
        )
    return states


def _iterate(reservoir: Reservoir, drives: Array, states: Array, tolerance: float, max_steps: int) -> Array:
    """Updates `states` in place and returns their residuals. A state that has settled leaves the batch."""
    residuals, moving = np.empty(len(states)), np.arange(len(states))
    sweeper = _Sweeper(reservoir, drives, states.copy())
    is_precise = tolerance >= _SINGLE_PRECISION_FLOOR
    changes = np.full(len(states), np.inf)
    for step in range(1, max_steps + 1):
        if not is_precise and changes.max() < max(tolerance, _REFRESH_BELOW):
            changes, is_precise = sweeper.sweep(in_double=True), True
        else:
            changes = sweeper.sweep(in_double=False)
        done = ((changes <= tolerance) & is_precise) | (step == max_steps)
        if done.any():
            states[moving[done]] = sweeper.states[done]
            residuals[moving[done]] = np.maximum(changes[done], 0 if is_precise else _SINGLE_PRECISION_FLOOR)
            if done.all():
                break
            moving = moving[~done]
            sweeper.keep(~done)
    return residuals


class _Sweeper:
    """Between two visits to a block every rate changes once, so one array of changes serves all blocks."""

    def __init__(self, reservoir: Reservoir, drives: Array, states: Array) -> None:
        self.states, self._drives, self._reservoir = states, drives, reservoir
        self._rate = fastest_rate(reservoir.neurons)
        self._rates = self._rate(states)
        self._rate_changes = np.empty(states.shape, np.float32)
        self._products = np.zeros_like(states)
        self._is_first = True
        size = max(_LEAST_BLOCK, -(-reservoir.neurons // _MOST_BLOCKS))
        self._blocks = [slice(at, at + size) for at in range(0, reservoir.neurons, size)]

    def sweep(self, *, in_double: bool) -> Array:
        """Updates every block, and returns the largest change in each state."""
        before = self.states.copy()
        for block in self._blocks:
            rows = self._reservoir.disorder[block]
            if in_double:
                self._products[:, block] = double_product(rows, self._rates)
            else:
                self._products[:, block] += single_product(
                    rows, self._rates if self._is_first else self._rate_changes
                )
            updated = self._reservoir.heterogeneity * self._products[:, block] + self._drives[:, block]
            rates = self._rate(updated)
            self._rate_changes[:, block] = rates - self._rates[:, block]
            self.states[:, block], self._rates[:, block] = updated, rates
        self._is_first = False
        return np.abs(self.states - before).max(axis=1)

    def keep(self, chosen: Array) -> None:
        """Drops the other states."""
        self.states, self._drives, self._rates = (
            self.states[chosen],
            self._drives[chosen],
            self._rates[chosen],
        )
        self._rate_changes, self._products = self._rate_changes[chosen], self._products[chosen]
