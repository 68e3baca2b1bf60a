"""The bump at γ = 0, where Eq 39 conserves an energy and so reduces to a quadrature."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from attractor_atlas.numerics.arrays import Array, require_number
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold, mean_square_rate

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(64)


def peak_field(gain: float, offset: float) -> float:
    """The top of the bump on an endless line."""
    base, (low, _) = background(gain, offset), fold(gain)
    if _slope_squared(low, base, gain, offset) <= 1e-12:
        raise NoBumpError(f"the bump at gain {gain:g} and offset {offset:g} is flat to within rounding")
    high = low + 1
    while _slope_squared(high, base, gain, offset) > 0:
        high += high - low
    return brentq(_slope_squared, low, high, args=(base, gain, offset), xtol=1e-14)


def load(length: float, *, gain: float, offset: float) -> float:
    """α of Eq 28, for a map much longer than the bump."""
    require_number("length", length, above=0)
    base, peak = background(gain, offset), peak_field(gain, offset)
    depth = (_NODES + 1) / 2
    field = peak - (peak - base) * depth**2  # the square takes away the singularity at the peak
    excess = mean_square_rate(field) - mean_square_rate(base)
    flank = (peak - base) * _WEIGHTS @ (depth * excess / np.sqrt(_slope_squared(field, base, gain, offset)))
    return float(1 / (gain**2 * (length * mean_square_rate(base) + 2 * flank)))


def _slope_squared(field: ArrayLike, base: float, gain: float, offset: float) -> Array:
    """u′² along the solution that leaves the background."""
    u = np.asarray(field)
    return (u - base) * (u + base - 2 * offset) - 2 * gain * (mean_square_rate(u) - mean_square_rate(base))
