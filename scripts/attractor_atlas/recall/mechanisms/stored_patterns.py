"""Cohen & Lengyel: dense random patterns, each a stable fixed point, that stand for evenly spaced angles."""

import numpy as np

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.weights import minimal_norm_weights
from attractor_atlas.numerics.arrays import Array, require_count, require_number
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits

_DEEPEST = 30  # the rate is then below 1e-13, and going on would reach slow, subnormal numbers


class StoredPatterns(LeakyUnits):
    """P = αN patterns of this CV (`variation`), with exponent n = 1. A cue is the nearest pattern."""

    def __init__(
        self,
        rng: np.random.Generator,
        neurons: int = 256,
        *,
        time_step: float = 0.25,
        load: float = 0.125,
        variation: float = 2.0,
        smoothness: float = 1.0,
        threshold: float = -2.0,
    ) -> None:
        super().__init__(time_step)
        require_count("neurons", neurons)
        require_number("load", load, above=0, below=1)
        require_number("smoothness", smoothness, above=0)
        require_count("the number of patterns, load × neurons,", count := round(load * neurons), at_least=2)
        self.patterns = random_patterns(rng, neurons, count, variation=variation)
        weights = minimal_norm_weights(
            self.patterns, exponent=1, smoothness=smoothness, threshold=threshold, method="closed_form"
        )
        self.weights = weights.astype(np.float32)
        self._fixed_points = (weights @ self.patterns).T.astype(np.float32)
        self._smoothness, self._threshold = float(smoothness), float(threshold)

    def cue(self, angles: Array) -> Array:
        count = len(self._fixed_points)
        return self._fixed_points[np.round(np.asarray(angles) * count / (2 * np.pi)).astype(int) % count]

    def rates(self, states: Array) -> Array:
        voltages, width = states - self._threshold, self._smoothness / np.pi
        tails = np.exp(-np.minimum(np.abs(voltages) / width, _DEEPEST))
        return np.maximum(voltages, 0) + width * np.log1p(tails)

    def plain_rates(self, states: Array) -> Array:
        return Activation(1, self._smoothness).rate(states - self._threshold)
