"""The replica theory of storage: capacity, and the moments of the weights (Eqs 6, 7 and the Appendix)."""

import math
from typing import NamedTuple

from scipy.optimize import brentq

from attractor_atlas.numerics.arrays import require_number


class WeightMoments(NamedTuple):
    """Of one row of W."""

    row_sum: float
    row_norm: float


def critical_capacity(sparseness: float) -> float:
    """α_C for patterns whose entries are non-zero with probability f."""
    require_number("sparseness", sparseness, at_least=1e-15, at_most=1)
    return 1 / _inverse_load(sparseness, 0.0, 0.0)


def sparse_weight_moments(
    load: float, *, sparseness: float, variation: float, exponent: float, threshold: float
) -> WeightMoments:
    """The row sum m and norm √q for the hard-rectified power law, below α_C."""
    require_number("load", load, above=0, below=critical_capacity(sparseness))
    require_number("variation", variation, above=0)
    require_number("exponent", exponent, above=0)
    require_number("threshold", threshold)

    def rate_moment(power: float) -> float:
        return (1 + variation**2) ** (power * (power - 1) / 2)

    rate_variance = sparseness * rate_moment(2) - sparseness**2  # x₂
    mean = rate_moment(1 / exponent)  # y₁
    variance = rate_moment(2 / exponent) - mean**2  # y₂
    # The unknown is u = 1/√(x₂ q). At the upper end, the term in y₂ alone exceeds 1/α.
    precision = brentq(
        lambda u: _inverse_load(sparseness, mean * u, variance * u**2) - 1 / load,
        0,
        1 / math.sqrt(load * sparseness * variance),
        xtol=1e-300,
        maxiter=500,
    )
    margin = _margin(sparseness, mean * precision)
    return WeightMoments(
        (threshold - margin / precision) / sparseness, 1 / precision / math.sqrt(rate_variance)
    )


def _inverse_load(sparseness: float, mean: float, variance: float) -> float:
    """The first self-consistent equation, with y₁ and y₂ in units of √(x₂ q)."""
    margin = _margin(sparseness, mean)
    silent = (margin**2 + 1) * _tail(margin) - margin * _density(margin)
    return sparseness * ((margin + mean) ** 2 + variance + 1) + (1 - sparseness) * silent


def _margin(sparseness: float, mean: float) -> float:
    """θ₀, the root of the second self-consistent equation."""
    return brentq(
        lambda x: sparseness * (x + mean) + (1 - sparseness) * (x * _tail(x) - _density(x)), -mean - 1, 10
    )


def _density(x: float) -> float:
    return math.exp(-(x**2) / 2) / math.sqrt(2 * math.pi)


def _tail(x: float) -> float:
    return math.erfc(x / math.sqrt(2)) / 2
