"""The minimal-norm weights of dense patterns (Eq 19)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array


class FactoredWeights(NamedTuple):
    """W = left @ right - diag(correction): a diagonal plus a part of rank P."""

    left: Array
    right: Array
    correction: Array

    def matrix(self) -> Array:
        """W itself."""
        weights = self.left @ self.right
        np.fill_diagonal(weights, 0)
        return weights


class ClosedForm:
    """Eq 19 for the first P of these patterns. One QR factorisation serves every P, g and θ."""

    def __init__(self, patterns: ArrayLike) -> None:
        patterns = checked_array("patterns", patterns, (None, None)).astype(float, copy=False)
        if patterns.shape[1] >= patterns.shape[0]:
            raise ValueError("the closed form needs fewer patterns than neurons")
        self.patterns = patterns
        self._basis, triangle = np.linalg.qr(patterns)
        pivots = np.abs(triangle.diagonal())
        if pivots.min() <= 1e-12 * pivots.max():
            raise ValueError("the closed form needs linearly independent patterns")
        self._inverse = np.linalg.inv(triangle)
        self._leverage = np.cumsum(self._basis**2, axis=1)  # the diagonal of R R⁺, for each P

    def weights(self, targets: ArrayLike) -> FactoredWeights:
        """W for the N x P targets V = g⁻¹(R) + θ."""
        targets = checked_array("targets", targets, (len(self.patterns), None))
        count = targets.shape[1]
        if count > self.patterns.shape[1]:
            raise ValueError(f"there are {count} targets for only {self.patterns.shape[1]} patterns")
        if self._leverage[:, count - 1].max() > 1 - 1e-14:
            raise ValueError("the closed form needs patterns that stay independent without any one neuron")
        pseudo_inverse = self._inverse[:count, :count] @ self._basis[:, :count].T
        correction = np.einsum("ip,pi->i", targets, pseudo_inverse) / (1 - self._leverage[:, count - 1])
        return FactoredWeights(
            targets + correction[:, None] * self.patterns[:, :count], pseudo_inverse, correction
        )
