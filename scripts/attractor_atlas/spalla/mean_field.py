"""The noisy threshold-linear unit of the diluted theory, and its uniform state.

The field u and the `offset` w = −h₀/ρ (Eq 22) are in units of the noise ρ.
"""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.special import ndtr, ndtri

from attractor_atlas.numerics.arrays import Array, require_number
from attractor_atlas.spalla.errors import NoBumpError


def mean_rate(field: ArrayLike) -> Array:
    """𝒩(u), the mean of [u + z]⁺ over a standard normal z (Eq 24)."""
    u = np.asarray(field, dtype=float)
    return u * ndtr(u) + np.exp(-u * u / 2) / math.sqrt(2 * math.pi)


def mean_square_rate(field: ArrayLike) -> Array:
    """ℳ(u), the mean of its square (Eq 25)."""
    u = np.asarray(field, dtype=float)
    return ndtr(u) + u * mean_rate(u)


def fold(gain: float) -> tuple[float, float]:
    """The field and the offset w* at which the two uniform solutions of u = 2g 𝒩(u) + w merge."""
    require_number("gain", gain)
    if gain <= 0.5:
        raise NoBumpError(f"there is no bump at gain {gain:g}: the gain must be above 1/2")
    field = float(ndtri(1 / (2 * gain)))
    return field, field - 2 * gain * float(mean_rate(field))


def background(gain: float, offset: float) -> float:
    """u*, the lower uniform solution, on which a bump stands."""
    require_number("offset", offset)
    top, highest_offset = fold(gain)
    if offset >= highest_offset:
        raise NoBumpError(
            f"there is no bump at gain {gain:g} and offset {offset:g}:"
            f" at this gain the offset w must be below {highest_offset:.4g}"
        )
    return brentq(lambda u: 2 * gain * mean_rate(u) + offset - u, offset - 1, top, xtol=1e-15)
