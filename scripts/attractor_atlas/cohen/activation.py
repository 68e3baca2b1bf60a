"""The soft-rectified power law (Eq 3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_number


@dataclass(frozen=True)
class Activation:
    """g with exponent n and smoothness σ. Zero smoothness gives the hard-rectified power law."""

    exponent: float
    smoothness: float

    def __post_init__(self) -> None:
        require_number("exponent", self.exponent, above=0)
        require_number("smoothness", self.smoothness, at_least=0)

    def rate(self, voltage: ArrayLike) -> Array:
        """g(v)."""
        voltage = checked_array("voltage", voltage)
        if self.smoothness == 0:
            return np.maximum(voltage, 0) ** self.exponent
        width = self.smoothness / np.pi
        return (width * np.logaddexp(0, voltage / width)) ** self.exponent

    def voltage(self, rate: ArrayLike) -> Array:
        """g⁻¹(r). For a silent neuron this is 0, the largest voltage that keeps it silent."""
        root = self._checked(rate) ** (1 / self.exponent)
        return root + self.smoothness / np.pi * np.log(self._softness(root))

    def slope(self, rate: ArrayLike) -> Array:
        """d(r) = g'(g⁻¹(r)), taken as 0 for a silent neuron."""
        rate = self._checked(rate)
        root = rate ** (1 / self.exponent)
        return self.exponent * rate / np.where(root > 0, root, 1) * self._softness(root)

    def _softness(self, root: Array) -> Array:
        """1 - exp(-π r^(1/n) / σ), in a form that keeps its digits at tiny rates."""
        return -np.expm1(-np.pi * root / self.smoothness) if self.smoothness else np.ones_like(root)

    def _checked(self, rate: ArrayLike) -> Array:
        rate = checked_array("rates", rate).astype(float, copy=False)
        if (rate < 0).any():
            raise ValueError("rates must not be negative")
        if self.smoothness and (rate == 0).any():
            raise ValueError(
                "a smooth activation never gives a rate of zero; sparse patterns need smoothness=0"
            )
        return rate
