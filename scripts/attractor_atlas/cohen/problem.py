"""The minimal-norm weight problem (Eqs 4 and 25), which each solver takes."""

import copy
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.numerics.arrays import Array, checked_array, require_number

_TIGHT = 1e-6


class UnstorablePatternsError(ValueError):
    """No weights make all of these patterns fixed points."""


class SolverError(RuntimeError):
    """The solver neither found the weights nor proved that there are none."""


class StorageProblem:
    """Row k minimises |w|² with w_k = 0; w·r^μ is on target where r_k^μ > 0, and at most θ elsewhere.

    A `margin` keeps silent neurons that far below θ.
    """

    def __init__(
        self, patterns: ArrayLike, activation: Activation, threshold: float, margin: float = 0.0
    ) -> None:
        require_number("threshold", threshold)
        require_number("margin", margin, at_least=0)
        self.patterns = checked_array("patterns", patterns, (None, None)).astype(float, copy=False)
        self.neurons, self.count = self.patterns.shape
        self.activation, self.threshold = activation, threshold
        self.silent = self.patterns == 0
        if activation.smoothness and self.silent.any():
            raise UnstorablePatternsError("patterns with a rate of zero need smoothness=0")
        self.targets = activation.voltage(self.patterns) + threshold - margin * self.silent

    def __str__(self) -> str:
        return (
            f"N = {self.neurons}, P = {self.count}, sparseness = {1 - self.silent.mean():.2f},"
            f" exponent = {self.activation.exponent:g}, smoothness = {self.activation.smoothness:g},"
            f" threshold = {self.threshold:g}"
        )

    @cached_property
    def gram(self) -> Array:
        """Rᵀ R."""
        return self.patterns.T @ self.patterns

    def normalised(self) -> tuple["StorageProblem", float]:
        """The same problem with rates and targets of order one, and the factor from its W to this one's."""
        rate, target = _order(self.patterns), _order(self.targets)
        scaled = copy.copy(self)
        vars(scaled).pop("gram", None)
        scaled.patterns, scaled.targets = self.patterns / rate, self.targets / target
        return scaled, target / rate

    def violation(self, weights: Array, rows: ArrayLike | slice = slice(None)) -> Array:
        """How far each of these rows of W misses its constraints, relative to the size of its targets."""
        rows = rows if isinstance(rows, slice) else np.asarray(rows)
        excess = weights @ self.patterns - self.targets[rows]
        missed = np.where(self.silent[rows], np.maximum(excess, 0), np.abs(excess))
        return missed.max(axis=-1) / (1 + np.abs(self.targets[rows]).max(axis=-1))

    def binding(self, weights: Array) -> Array:
        """Which constraints W meets with nothing to spare, N x P."""
        return weights @ self.patterns - self.targets > -_TIGHT * (1 + np.abs(self.targets))

    def row_from_multipliers(self, row: int, multipliers: Array) -> Array:
        """w = R λ, without the self-coupling."""
        weights = self.patterns @ multipliers
        weights[row] = 0
        return weights


def _order(values: Array) -> float:
    """The power of 64 nearest the mean size of the non-zero values. Dividing by it loses no digit."""
    return 64.0 ** round(np.log2(np.abs(values[values != 0]).mean()) / 6) if values.any() else 1.0
