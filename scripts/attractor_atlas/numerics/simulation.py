"""What every paper's `simulate` shares: the meaning of `drive`, `noise` and `rng`, and the result."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import (
    Array,
    Seed,
    checked_array,
    generator,
    require_count,
    require_number,
)

_NUMBERS_PER_BLOCK = 2**16  # so that Python runs between compiled calls, and hears Ctrl-C


class Trajectory(NamedTuple):
    """A simulation's course, from its start to its end."""

    times: Array
    """In units of τ."""
    states: Array
    """A row for each time, and a column for each unit."""


def drive_through(
    advance: Callable[[Array, Array], Array],
    start: Array,
    duration: float,
    *,
    time_step: float,
    drive: ArrayLike = 0.0,
    noise: float = 0.0,
    rng: Seed | None = None,
    record_every: int = 1,
    shape_noise: Callable[[Array], Array] | None = None,
) -> Trajectory:
    """Runs `advance(state, inputs)`, which returns the state after each row of inputs, for `duration`.

    `drive` is a number, a value for each unit, or rows of those that share the duration equally.
    `noise` is the intensity of white noise that is added to it: noise ξ / √dt in each step, which
    `shape_noise` may filter, block by block.
    Every `record_every`-th state is kept, with the first and the last.
    """
    steps, units = whole_steps(duration, time_step), len(start)
    require_number("noise", noise, at_least=0)
    require_count("record_every", record_every)
    if noise and rng is None:
        raise ValueError("noise needs an rng: a seed or a numpy Generator")
    draws = generator(rng) if noise and rng is not None else None
    course = _rows_of(drive, units, steps)

    kept = np.union1d(np.arange(0, steps, record_every), [steps]).astype(int)
    states = np.empty((len(kept), units))
    states[0] = state = start
    block = max(1, _NUMBERS_PER_BLOCK // units)
    for first in range(0, steps, block):
        last = min(first + block, steps)
        inputs = step_means(course, steps, first, last)
        if draws:
            white = noise / math.sqrt(time_step) * draws.standard_normal(inputs.shape)
            inputs += shape_noise(white) if shape_noise else white
        passed = advance(state, inputs)
        if not np.isfinite(state := passed[-1].copy()).all():
            raise FloatingPointError(f"the state diverged before t = {last * time_step:g}")
        rows = slice(*np.searchsorted(kept, [first, last], side="right"))
        states[rows] = passed[kept[rows] - first - 1]
    return Trajectory(kept * float(time_step), states)


def step_means(rows: Array, steps: int, first: int, last: int) -> Array:
    """The mean, over each step from `first` to `last`, of rows that share `steps` equally.

    There are no more rows than steps, so a step meets at most two.
    """
    begun, passed = np.divmod(np.arange(first, last) * len(rows), max(steps, 1))
    means, shares = rows[begun], (passed + len(rows) - steps) / len(rows)
    split = np.flatnonzero(shares > 0)
    means[split] += shares[split, None] * (rows[begun[split] + 1] - means[split])
    return means


def step_count(duration: float, time_step: float) -> int:
    """The nearest whole number of steps, and at least one in any time at all. A step is at most τ."""
    require_number("time_step", time_step, above=0, at_most=1)
    require_number("duration", duration, at_least=0, at_most=1e15 * time_step)
    return max(round(duration / time_step), int(duration > 0))


def whole_steps(duration: float, time_step: float) -> int:
    """`step_count`, for a run whose drive is laid out over `duration`, which must then be whole."""
    steps = step_count(duration, time_step)
    if not math.isclose(steps * time_step, duration, rel_tol=1e-9):
        raise ValueError(f"duration must be a whole number of steps of {time_step:g}, not {duration:g}")
    return steps


def _rows_of(drive: ArrayLike, units: int, steps: int) -> Array:
    course = np.atleast_2d(checked_array("drive", drive)).astype(float, copy=False)
    is_per_unit = course.shape[-1] == units or (course.shape[-1] == 1 and np.ndim(drive) != 1)
    if course.ndim > 2 or not is_per_unit or not len(course):
        raise ValueError(
            f"drive must be a number, or have shape ({units},), (times, {units}) or (times, 1),"
            f" not {np.shape(drive)}"
        )
    if len(course) > max(steps, 1):
        raise ValueError(f"drive must have at most a row for each of the {steps} steps, not {len(course)}")
    return np.broadcast_to(course, (len(course), units))
