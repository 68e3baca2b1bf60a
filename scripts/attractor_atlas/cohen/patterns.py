"""Log-normal memory patterns."""

import math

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


def random_patterns(
    rng: Seed, neurons: int, count: int, *, variation: float, sparseness: float = 1.0
) -> Array:
    """R, N x P. A share f of the entries is log-normal with mean 1 and this CV; the rest are 0.

    From the same generator state, a smaller count gives the first columns of a larger one.
    """
    require_count("neurons", neurons)
    require_count("count", count)
    require_number("sparseness", sparseness, above=0, at_most=1)
    rate_rng, mask_rng = generator(rng).spawn(2)
    rates = lognormal(rate_rng.standard_normal((count, neurons)), variation)
    return (rates * (mask_rng.random((count, neurons)) < sparseness)).T


def lognormal(normal: Array, variation: float) -> Array:
    """The rate, of mean 1 and this CV, at each value of a standard normal variable."""
    width = _log_width(variation)
    return np.exp(width * normal - width**2 / 2)


def rate_density(rate: ArrayLike, variation: float) -> Array:
    """The probability density of the non-zero rates."""
    rate, width = checked_array("rate", rate), _log_width(variation)
    if (rate <= 0).any():
        raise ValueError("rate must be above 0")
    return np.exp(-((np.log(rate) / width + width / 2) ** 2) / 2) / (rate * width * math.sqrt(2 * math.pi))


def pattern_count(load: float, neurons: int) -> int:
    """P at the load α = P/N; at least 1."""
    return max(1, round(load * neurons))


def _log_width(variation: float) -> float:
    require_number("variation", variation, above=0)
    return math.sqrt(math.log1p(variation**2))
