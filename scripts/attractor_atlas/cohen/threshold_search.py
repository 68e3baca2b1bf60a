"""The threshold that makes sparse patterns most stable."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import estimate_abscissae
from attractor_atlas.cohen.problem import StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.weights import active_set_weights
from attractor_atlas.numerics.arrays import Array

_SAMPLED_PATTERNS = 31
_RESOLUTION = 1e-5  # a smaller gain may be the estimate's rounding, which differs between CPUs


class ThresholdSearch:
    """Hill-climbs on a grid of thresholds, starting from its last answer and its last binding constraints."""

    def __init__(self, patterns: Array, thresholds: Sequence[float]) -> None:
        self._patterns, self._thresholds = patterns, sorted(thresholds)
        self._index = int(np.abs(np.add(self._thresholds, 1)).argmin())
        self._binding: dict[int, Array] = {}

    def best(self, count: int, activation: Activation) -> tuple[float, float]:
        """θ for the first `count` patterns, and the median abscissa there: infinite above capacity."""
        at = cache(lambda index: self._abscissa(count, activation, self._thresholds[index]))
        for direction in (-1, 1):
            while 0 <= self._index + direction < len(self._thresholds):
                if at(self._index) <= at(self._index + direction) + _RESOLUTION:
                    break
                self._index += direction
        return self._thresholds[self._index], at(self._index)

    def weights(self, problem: StorageProblem) -> Array:
        """W for a problem on the first columns of the patterns."""
        if problem.count not in self._binding:
            guess = np.zeros(problem.silent.shape, bool)
            if smaller := [count for count in self._binding if count < problem.count]:
                guess[:, : max(smaller)] = self._binding[max(smaller)]
            self._binding[problem.count] = guess
        return active_set_weights(problem, self._binding[problem.count])

    def _abscissa(self, count: int, activation: Activation, threshold: float) -> float:
        patterns = self._patterns[:, :count]
        try:
            weights = self.weights(StorageProblem(patterns, activation, threshold))
        except UnstorablePatternsError:
            return math.inf
        return float(
            np.median(estimate_abscissae(weights, activation.slope(patterns[:, :_SAMPLED_PATTERNS])))
        )
