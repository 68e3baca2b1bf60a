"""The minimal-norm weight problem (Eqs 4 and 25), which each solver takes."""

import copy
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.wiring import per_neuron
from attractor_atlas.numerics.arrays import Array, checked_array, require_number

_TIGHT = 1e-6
_MOST_NAMED = 10


class UnstorablePatternsError(ValueError):
    """No weights make all of these patterns fixed points. `rows` lists the neurons that cannot."""

    def __init__(self, message: str = "", rows: Iterable[int] = ()) -> None:
        super().__init__(message)
        self.rows = list(rows)


class SolverError(RuntimeError):
    """The solver neither found the weights nor proved that there are none."""


class StorageProblem:
    """Row k minimises |w|² with w_k = 0; w·r^μ is on target where r_k^μ > 0, and at most θ elsewhere.

    A `margin` keeps silent neurons that far below θ.
    """

    def __init__(
        self, patterns: ArrayLike, activation: Activation, threshold: ArrayLike, margin: float = 0.0
    ) -> None:
        require_number("margin", margin, at_least=0)
        self.patterns = checked_array("patterns", patterns, (None, None)).astype(float, copy=False)
        self.neurons, self.count = self.patterns.shape
        if np.ndim(threshold):
            threshold = per_neuron("threshold", threshold, self.patterns.shape)
        self.activation, self.threshold = activation, checked_threshold(threshold, self.neurons)
        self.silent = self.patterns == 0
        if activation.smoothness and self.silent.any():
            raise UnstorablePatternsError("patterns with a rate of zero need smoothness=0")
        self.targets = (
            activation.voltage(self.patterns) + np.reshape(self.threshold, (-1, 1)) - margin * self.silent
        )

    def __str__(self) -> str:
        return (
            f"N = {self.neurons}, P = {self.count}, sparseness = {1 - self.silent.mean():.2f},"
            f" exponent = {self.activation.exponent:g}, smoothness = {self.activation.smoothness:g},"
            f" threshold = {'one for each neuron' if np.ndim(self.threshold) else f'{self.threshold:g}'}"
        )

    def unstorable(self, rows: Sequence[int], options: Sequence[str] = ()) -> UnstorablePatternsError:
        """The error that says so of these rows."""
        under = f" under the given {' and '.join(options)}" if options else ""
        message = f"no weights of neuron {rows[0]} store these patterns{under} ({self})"
        if others := ", ".join([*map(str, rows[1:_MOST_NAMED]), *["…"] * (len(rows) > _MOST_NAMED)]):
            message += f", nor those of {others}: {len(rows)} neurons in all"
        if self.count >= self.neurons:
            message += ". patterns must have a column for each pattern; transpose it if it has a row for each"
        return UnstorablePatternsError(message, rows)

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


def checked_threshold(threshold: Any, neurons: int) -> Any:
    """θ: a number, or an array with one for each neuron."""
    if np.ndim(threshold):
        return checked_array("threshold", threshold, (neurons,)).astype(float)
    require_number("threshold", threshold)
    return threshold


def _order(values: Array) -> float:
    """The power of 64 nearest the mean size of the non-zero values. Dividing by it loses no digit."""
    return 64.0 ** round(np.log2(np.abs(values[values != 0]).mean()) / 6) if values.any() else 1.0
