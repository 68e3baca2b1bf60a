"""The delayed equation (Eq 39) shot from a flat past, and the shift that gives one bump (Appendix B)."""

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold

DIVERGED = 50.0  # how far below the offset the field has fallen when it is given up
_HALVINGS = 40
_LONGEST_SHOT = 400.0


def shoot(
    start: float, *, gain: float, offset: float, asymmetry: float, shift: float, extent: float, step: float
) -> Array:
    """u at x = 0, `step`, ... `extent`, given u = `start` for x ≤ 0. It ends early if it diverges."""
    for name, value in [("start", start), ("gain", gain), ("offset", offset), ("asymmetry", asymmetry)]:
        require_number(name, value)
    require_number("shift", shift, at_least=0)
    require_number("step", step, above=0)
    require_number("extent", extent, at_least=step)
    fields = _integrate(start, gain, offset, asymmetry, shift, step)
    return np.fromiter(islice(fields, round(extent / step) + 1), float)


def critical_shift(
    asymmetry: float, *, gain: float, offset: float, excess: float = 1e-4, step: float = 0.005
) -> float:
    """Δx*, between the shifts that oscillate and those that diverge, for a past `excess` above u*."""
    require_number("asymmetry", asymmetry, at_least=0)
    require_number("excess", excess, above=0)
    require_number("step", step, above=0)
    start, (level, _) = background(gain, offset) + excess, fold(gain)
    if asymmetry == 0:
        return 0.0

    def diverges(shift: float) -> bool:
        fields = _integrate(start, gain, offset, asymmetry, shift, step)
        return _falls_before_second_bump(islice(fields, round(_LONGEST_SHOT / step)), level, offset)

    low, high = 0.0, 1.2 * asymmetry  # a small asymmetry is a pure translation by γ; a larger one does less
    if diverges(low) or not diverges(high):
        raise NoBumpError(
            f"no shift from 0 to {high:g} separates oscillation from divergence at gain {gain:g},"
            f" offset {offset:g} and asymmetry {asymmetry:g}"
        )
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if diverges(middle) else (middle, high)
    return (low + high) / 2


def peaks(field: ArrayLike) -> Array:
    """The indices of the local maxima of a shot."""
    rises = np.diff(checked_array("field", field, (None,)))
    return np.flatnonzero((rises[:-1] > 0) & (rises[1:] <= 0)) + 1


def _falls_before_second_bump(fields: Iterator[float], level: float, offset: float) -> bool:
    """A bump crosses `level`. Dips below u* and small peaks tell nothing: at large γ a tail has both."""
    previous, bumps = -math.inf, 0
    for field in fields:
        bumps += previous <= level < field
        if bumps == 2:
            return False
        previous = field
    return previous < offset - DIVERGED


def _integrate(
    start: float, gain: float, offset: float, asymmetry: float, shift: float, step: float
) -> Iterator[float]:
    """Velocity Verlet, which keeps the energy of the symmetric case, so that its bump comes back to u*."""
    lag, share = int(shift / step), shift / step % 1
    fields, slopes = [start] * (lag + 2), [0.0] * (lag + 2)
    field, slope, bend, elapsed = start, 0.0, 0.0, 0.0  # the first round only finds the curvature
    recent, older, rest, floor = -1 - lag, -2 - lag, 1 - share, offset - DIVERGED
    erfc, exp, root_two, root_two_pi = math.erfc, math.exp, math.sqrt(2), math.sqrt(2 * math.pi)
    while True:
        past = rest * fields[recent] + share * fields[older]
        past_slope = rest * slopes[recent] + share * slopes[older]
        active, density = erfc(-past / root_two) * 0.5, exp(-0.5 * past * past) / root_two_pi
        previous, bend = (
            bend,
            field - offset - 2.0 * gain * ((past + asymmetry * past_slope) * active + density),
        )
        slopes[-1] = slope = slope + elapsed * (bend - previous) * 0.5
        yield field
        if not floor <= field < 1e100:
            return
        field, elapsed = field + step * (slope + step * bend * 0.5), step
        slope += step * bend  # a forecast, needed only by a shift shorter than a step
        fields.append(field)
        slopes.append(slope)
