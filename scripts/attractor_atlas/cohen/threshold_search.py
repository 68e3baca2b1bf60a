"""The threshold that makes sparse patterns most stable, and the critical load at that threshold."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import abscissae_at_slopes
from attractor_atlas.cohen.bracketing import last_holding
from attractor_atlas.cohen.critical_load import Crossing
from attractor_atlas.cohen.problem import StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.cohen.weights import active_set_weights
from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number

_RESOLUTION = 1e-5  # a smaller gain may be the estimate's rounding, which differs between CPUs


class ThresholdSearch:
    """Hill-climbs on a grid of thresholds, starting from its last answer and its last binding constraints.

    It minimises the median abscissa over all the stored patterns.
    """

    def __init__(self, patterns: ArrayLike, thresholds: ArrayLike) -> None:
        self._patterns = checked_array("patterns", patterns, (None, None))
        self._thresholds = np.sort(checked_array("thresholds", thresholds, (None,))).tolist()
        self.threshold = -1
        self._binding: dict[int, Array] = {}
        self._medians: dict[tuple[int, Activation, int], float] = {}

    @property
    def threshold(self) -> float:
        """Where the next climb starts: the last answer, or the grid's value nearest the one assigned."""
        return self._thresholds[self._index]

    @threshold.setter
    def threshold(self, value: float) -> None:
        self._index = int(np.abs(np.subtract(self._thresholds, value)).argmin())

    def best(self, count: int, activation: Activation) -> tuple[float, float]:
        """θ for the first `count` patterns, and the median abscissa there: infinite above capacity."""
        require_count("count", count)
        require_number("count", count, at_most=self._patterns.shape[1])
        for direction in (-1, 1):
            while 0 <= self._index + direction < len(self._thresholds):
                here, there = (self._median(count, activation, self._index + at) for at in (0, direction))
                if here <= there + _RESOLUTION:
                    break
                self._index += direction
        return self.threshold, self._median(count, activation, self._index)

    def near_best(self, count: int, activation: Activation, within: float) -> tuple[float, float]:
        """The ends of the run of thresholds whose median abscissa is `within` of the best."""
        bound, low, high = self.best(count, activation)[1] + within, self._index, self._index
        while low > 0 and self._median(count, activation, low - 1) < bound:
            low -= 1
        while high + 1 < len(self._thresholds) and self._median(count, activation, high + 1) < bound:
            high += 1
        return self._thresholds[low], self._thresholds[high]

    def crossing(self, counts: Sequence[int], activation: Activation, guess: int = 0) -> Crossing:
        """Where stability at the best θ ends. A climb is needed only where the present θ is unstable."""

        def median(at: int) -> float:
            return self._median(counts[at], activation, self._index)

        stable = -1
        while True:
            stable = last_holding(lambda at: median(at) < STABLE_BELOW, len(counts), guess, known=stable)
            if stable == len(counts) - 1:
                return Crossing(counts[-1], stable)
            if (above := self.best(counts[stable + 1], activation)[1]) >= STABLE_BELOW:
                break
            stable += 1
        if stable < 0:
            return Crossing(0.0, -1)
        median(stable)  # at the θ just found
        below = min(value for key, value in self._medians.items() if key[:2] == (counts[stable], activation))
        return Crossing(float(np.interp(STABLE_BELOW, [below, above], counts[stable : stable + 2])), stable)

    def weights(self, problem: StorageProblem) -> Array:
        """W for a problem on the first columns of the patterns."""
        if problem.count not in self._binding:
            guess = np.zeros(problem.silent.shape, bool)
            if self._binding:
                nearest = min(self._binding, key=lambda count: abs(count - problem.count))
                guess[:, :nearest] = self._binding[nearest][:, : problem.count]
            self._binding[problem.count] = guess
        return active_set_weights(problem, self._binding[problem.count])

    def _median(self, count: int, activation: Activation, index: int) -> float:
        if (key := (count, activation, index)) not in self._medians:
            patterns = self._patterns[:, :count]
            try:
                weights = self.weights(StorageProblem(patterns, activation, self._thresholds[index]))
            except UnstorablePatternsError:
                self._medians[key] = math.inf
            else:
                self._medians[key] = float(
                    np.median(abscissae_at_slopes(weights, activation.slope(patterns)))
                )
        return self._medians[key]
