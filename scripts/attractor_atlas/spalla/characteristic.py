"""The analytic solution for one map (Eqs 10 to 16), in the orientation of Eq 10, where Δx ≤ 0."""

import cmath
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.spalla.errors import NoBumpError

_STEEPEST = -200.0  # k_r falls like −ln γ


class Solution(NamedTuple):
    """A root k = k_r + i k_i of the characteristic equation, and the shift Δx that puts it there."""

    growth: float
    wavenumber: float
    shift: float

    @property
    def half_width(self) -> float:
        """R of Eq 16."""
        return math.pi / (2 * self.wavenumber)

    @property
    def peak_position(self) -> float:
        """Where the shape is largest."""
        return math.atan(self.growth / self.wavenumber) / self.wavenumber

    def shape(self, positions: ArrayLike) -> Array:
        """exp(k_r x) cos(k_i x) within R of the origin, and 0 outside: Eq 15 without its constant."""
        x = checked_array("positions", positions)
        inside = np.clip(x, -self.half_width, self.half_width)
        return np.where(x == inside, np.exp(self.growth * inside) * np.cos(self.wavenumber * inside), 0)


def characteristic(exponents: ArrayLike, *, gain: float, asymmetry: float, shift: float) -> Array:
    """C(k) = (k² − 1) exp(k Δx) + 2g (1 − γk) at complex `exponents` k: Eq 13, for the kernel of Eq 10."""
    for name, value in [("gain", gain), ("asymmetry", asymmetry), ("shift", shift)]:
        require_number(name, value)
    k = np.asarray(exponents, dtype=complex)
    return (k**2 - 1) * np.exp(k * shift) + 2 * gain * (1 - asymmetry * k)


def solve(gain: float, asymmetry: float) -> Solution:
    """The root with k_r ≤ 0 that keeps the width of the symmetric bump, k_i = √(2g − 1)."""
    require_number("gain", gain)
    require_number("asymmetry", asymmetry, at_least=0)
    if gain <= 0.5:
        raise NoBumpError(f"there is no bump at gain {gain:g}: the gain must be above 1/2")
    wavenumber = math.sqrt(2 * gain - 1)

    def exponent(growth: float) -> complex:
        """k Δx by C(k) = 0. Separate logarithms keep it continuous along the line of fixed k_i."""
        k = complex(growth, wavenumber)
        return math.log(2 * gain) + cmath.log(1 - asymmetry * k) - cmath.log(1 - k) - cmath.log(1 + k)

    def mismatch(growth: float) -> float:
        return exponent(growth).real - growth * exponent(growth).imag / wavenumber

    def at_origin_exactly(growth: float) -> float:
        """At k_r = 0 the terms of order 1 cancel, and their rounding would hide a small γ."""
        return mismatch(growth) if growth else math.log1p((asymmetry * wavenumber) ** 2) / 2

    if mismatch(_STEEPEST) >= 0:
        raise NoBumpError(f"Eq 13 has no root of that width at gain {gain:g} and asymmetry {asymmetry:g}")
    growth = brentq(at_origin_exactly, _STEEPEST, 0, xtol=1e-15, maxiter=500)
    return Solution(growth, wavenumber, exponent(growth).imag / wavenumber)
