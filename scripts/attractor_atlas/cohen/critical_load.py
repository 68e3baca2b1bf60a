"""The empirical critical load for stability, α_S: where the median abscissa over patterns crosses zero."""

import math
import warnings
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import abscissae_at_slopes
from attractor_atlas.cohen.bracketing import last_holding
from attractor_atlas.cohen.closed_form import ClosedForm, FactoredWeights
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.numerics.arrays import Array, checked_array, require_count

_SAMPLE_SIZES = range(7, 64, 8)
_DECISIVE_DEVIATIONS = 2.5


class Crossing(NamedTuple):
    """Where stability ends on a grid of pattern counts."""

    patterns: float
    """Interpolated. It is 0 if the first count is unstable, and the last count if that is stable."""
    last_stable: int
    """An index into the grid, or -1."""


def median_abscissa(weights: Array | FactoredWeights, slopes: Array) -> float:
    """The median over as many patterns as a sign test needs, up to 63."""
    found = np.empty(0)
    for size in _SAMPLE_SIZES:
        found = np.append(found, abscissae_at_slopes(weights, slopes[:, len(found) : size]))
        lead = abs(2 * np.count_nonzero(found < STABLE_BELOW) - len(found))
        if lead >= _DECISIVE_DEVIATIONS * math.sqrt(len(found)) or len(found) == slopes.shape[1]:
            break
    return float(np.median(found))


def find_crossing(abscissa: Callable[[int], float], counts: Sequence[int], guess: int = 0) -> Crossing:
    """Searches outward from the index `guess`. It assumes a single crossing."""
    at = cache(lambda index: abscissa(counts[index]) - STABLE_BELOW)
    if at(0) >= 0:
        return Crossing(0.0, -1)
    stable = last_holding(lambda index: at(index) < 0, len(counts), guess, known=0)
    unstable = stable + 1
    if unstable == len(counts):
        return Crossing(counts[-1], stable)
    return Crossing(
        float(np.interp(0, [at(stable), at(unstable)], [counts[stable], counts[unstable]])), stable
    )


def dense_critical_loads(
    storage: ClosedForm, activation: Activation, thresholds: ArrayLike, pattern_step: int = 8
) -> Array:
    """α_S at each threshold, among the pattern counts that are multiples of `pattern_step`.

    It warns if the patterns run out while still stable. The last load is then returned, as a lower bound.
    """
    neurons, available = storage.patterns.shape
    require_count("pattern_step", pattern_step)
    require_count("the number of patterns", available, at_least=pattern_step)
    voltages, slopes = activation.voltage(storage.patterns), activation.slope(storage.patterns)
    counts = range(pattern_step, available + 1, pattern_step)

    def abscissa_at(threshold: float) -> Callable[[int], float]:
        return lambda count: median_abscissa(
            storage.weights(voltages[:, :count] + threshold), slopes[:, :count]
        )

    crossing, loads = Crossing(0.0, 0), []
    for threshold in checked_array("thresholds", thresholds, (None,)):
        crossing = find_crossing(abscissa_at(threshold), counts, crossing.last_stable)
        if crossing.last_stable == len(counts) - 1:
            warnings.warn(
                f"all {counts[-1]} patterns tried are stable at threshold {threshold:g}, so the critical load"
                f" is only known to exceed {counts[-1] / neurons:.3g}; give ClosedForm up to N - 1 patterns",
                stacklevel=2,
            )
        loads.append(crossing.patterns / neurons)
    return np.array(loads)
