"""The critical loads of one network under a `Wiring`: α_C for storage, and α_S for stability."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.bracketing import last_holding
from attractor_atlas.cohen.critical_load import median_abscissa
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.cohen.weights import wired_row
from attractor_atlas.cohen.wiring import Wiring
from attractor_atlas.numerics.arrays import Array


class StableLimit(NamedTuple):
    """Where stable storage ends, on a grid of pattern counts."""

    patterns: int
    """The last count at which most patterns are stable, or 0."""
    is_unstorable_beyond: bool
    """Whether the next count fails because some neuron cannot store it, and not for its Jacobians."""


class WiredNetwork(NamedTuple):
    """It stores the first P of its patterns."""

    patterns: Array
    activation: Activation
    threshold: float
    wiring: Wiring

    def most_stored(self, row: int, guess: int = 0) -> int:
        """The largest P for which this neuron has weights, up to all the patterns."""

        def is_stored(index: int) -> bool:
            return wired_row(self._problem(index + 1), self.wiring, row) is not None

        return 1 + last_holding(is_stored, self.patterns.shape[1], max(guess - 1, 0))

    def weights(self, count: int) -> Array | None:
        """W for the first `count` patterns, or None if any neuron cannot store them."""
        problem, rows = self._problem(count), []
        for row in range(problem.neurons):
            rows.append(wired_row(problem, self.wiring, row))
            if rows[-1] is None:
                return None
        return np.array(rows)

    def stable_limit(self, counts: Sequence[int], guess: int = 0) -> StableLimit:
        """Searches outward from the index `guess`. It assumes a single crossing."""

        @cache
        def abscissa(index: int) -> float:
            weights = self.weights(counts[index])
            slopes = self.activation.slope(self.patterns[:, : counts[index]])
            return np.inf if weights is None else median_abscissa(weights, slopes)

        last = last_holding(lambda index: abscissa(index) < STABLE_BELOW, len(counts), guess)
        is_unstorable = last + 1 < len(counts) and np.isinf(abscissa(last + 1))
        return StableLimit(counts[last] if last >= 0 else 0, bool(is_unstorable))

    def _problem(self, count: int) -> StorageProblem:
        return StorageProblem(self.patterns[:, :count], self.activation, self.threshold)
