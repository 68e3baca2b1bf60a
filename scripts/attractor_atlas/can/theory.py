"""The mean-field theory of Appendix A.

A fixed point has variance Δ = (c_a + c_f) C(Δ), where C = ⟨φ²⟩ and c_a, c_f weigh the active and the
frozen units. Its non-zero eigenvalues fill a disc round −1 with radius ρ, where ρ² = c_a ⟨φ'²⟩.
The gain enters only through u = g²Δ, the variance of the argument of tanh, so each quantity here
takes one root in u.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from attractor_atlas.numerics.arrays import require_number
from attractor_atlas.numerics.gaussian import normal_grid

_NODES, _WEIGHTS = normal_grid(points=401)
_TINY, _HUGE = 1e-100, 1e100


class Couplings(NamedTuple):
    """c_a and c_f: the variance of a unit's input from each population, per unit of ⟨φ²⟩."""

    active: float
    frozen: float


def gated_couplings(active_fraction: float) -> Couplings:
    """Of the gRNN with a share μ of its units active (Eq A19)."""
    require_number("active_fraction", active_fraction, above=0, at_most=1)
    return Couplings(active_fraction, 1 - active_fraction)


def self_stabilised_couplings(
    active_fraction: float, *, output_gain: float = 1.0, active_gain: float = 1.0
) -> Couplings:
    """Of the ssRNN (Eq A14), with G on the active units as in Eq 7."""
    require_number("active_fraction", active_fraction, above=0, below=1)
    require_number("output_gain", output_gain, above=0)
    require_number("active_gain", active_gain, above=0)
    frozen_fraction = 1 - active_fraction
    return Couplings(
        active_fraction * (output_gain * active_gain * frozen_fraction) ** 2,
        frozen_fraction * (output_gain * active_fraction) ** 2,
    )


def fixed_point_variance(gain: float, couplings: Couplings) -> float:
    """Δ, if frozen and active units share one distribution (Eq A15). It is 0 below the lower edge."""
    require_number("gain", gain, above=0)
    loop_gain = (gain / lower_edge(couplings)) ** 2
    return _crossing(lambda u: loop_gain * _mean_square(u) / u - 1) / gain**2


def bulk_radius(gain: float, couplings: Couplings) -> float:
    """ρ (Eq A9). The spectral abscissa is ρ − 1, which Eq A4 misprints as ρ² − 1."""
    spread = gain**2 * fixed_point_variance(gain, couplings)
    return gain * math.sqrt(couplings.active * _mean_square_slope(spread))


def lower_edge(couplings: Couplings) -> float:
    """The gain above which the fixed points are non-zero (Eq A16)."""
    require_number("couplings.active", couplings.active, above=0)
    require_number("couplings.frozen", couplings.frozen, at_least=0)
    return 1 / math.sqrt(sum(couplings))


def upper_edge(couplings: Couplings) -> float:
    """The gain at which ρ = 1, above which they are unstable (Eqs A2 and A11)."""
    lowest, ratio = lower_edge(couplings), sum(couplings) / couplings.active
    spread = _crossing(lambda u: ratio - u * _mean_square_slope(u) / _mean_square(u))
    return lowest * math.sqrt(spread / _mean_square(spread)) if spread else lowest


def max_stable_gain(active_fraction: float) -> float:
    """The upper edge of the gRNN: 3.27 when half the units are active."""
    return upper_edge(gated_couplings(active_fraction))


def typical_bias(gain: float, active_fraction: float) -> float:
    """The standard deviation of the input that the gRNN's frozen units supply (the root of Eq A6)."""
    couplings = gated_couplings(active_fraction)
    return math.sqrt(couplings.frozen * fixed_point_variance(gain, couplings))


def critical_bias(gain: float, active_fraction: float) -> float:
    """The least standard deviation of a static input that stabilises the active units (Eqs A4 and A5)."""
    require_number("gain", gain, above=0)
    share = gated_couplings(active_fraction).active
    spread = _crossing(lambda u: share * gain**2 * _mean_square_slope(u) - 1)
    return math.sqrt(max(0.0, spread / gain**2 - share * _mean_square(spread)))


def _crossing(falling: Callable[[float], float]) -> float:
    """The u at which a falling function passes through 0, or 0 if it starts there or below."""
    if falling(_TINY) <= 1e-14:
        return 0.0
    if falling(_HUGE) > 0:
        raise ValueError("the gain or the couplings are too extreme for the mean-field equations")
    return math.exp(brentq(lambda x: falling(math.exp(x)), math.log(_TINY), math.log(_HUGE), maxiter=500))


def _mean_square(spread: float) -> float:
    """⟨tanh² y⟩ for y ~ N(0, u)."""
    if spread <= 1:
        return float(_WEIGHTS @ np.tanh(math.sqrt(spread) * _NODES) ** 2)
    return 1 - _mean_sech(spread, power=2)


def _mean_square_slope(spread: float) -> float:
    """⟨tanh'² y⟩ for y ~ N(0, u)."""
    return _mean_sech(spread, power=4)


def _mean_sech(spread: float, power: int) -> float:
    if spread <= 1:
        return float(_WEIGHTS @ np.cosh(math.sqrt(spread) * _NODES) ** -power)
    # Here sech is the narrower factor, so the grid must follow it and not the Gaussian.
    argument, spacing = np.linspace(-20, 20, 401, retstep=True)
    density = np.exp(-(argument**2) / (2 * spread)) / math.sqrt(2 * math.pi * spread)
    return float(spacing * density @ np.cosh(argument) ** -power)
