"""α_S of sparse patterns at the best threshold, against the exponent."""

import math

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.critical_load import Crossing, find_crossing
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.cross_check import checked_rows
from attractor_atlas.cohen.theory import critical_capacity
from attractor_atlas.cohen.threshold_search import ThresholdSearch
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_COUNTS_PER_DOUBLING = 4
_SHARE_OF_CAPACITY = 0.8  # beyond it some row is usually infeasible
_CHECKED_ROWS = 8


def run(settings: Settings, streams: Streams, sparseness: float) -> Tables:
    sweep, neurons, least = settings.figS02.sweep, settings.neurons, settings.pattern_step
    doublings = math.log2(_SHARE_OF_CAPACITY * critical_capacity(sparseness) * neurons / least)
    steps = range(1 + int(_COUNTS_PER_DOUBLING * doublings))
    counts = sorted({round(least * 2 ** (step / _COUNTS_PER_DOUBLING)) for step in steps})
    records = []
    for variation in sweep.variations:
        rng = streams.shared("sparse", 0)
        patterns = random_patterns(rng, neurons, counts[-1], variation=variation, sparseness=sparseness)
        search, crossing = ThresholdSearch(patterns, settings.figS02.thresholds), Crossing(0.0, 0)
        for exponent in progress(sweep.exponents, f"cohen figS02e, f = {sparseness:g}, CV = {variation:g}"):
            crossing = _crossing(search, patterns, Activation(exponent, 0), counts, crossing.last_stable)
            records.append((variation, exponent, crossing.patterns / neurons, least / neurons))
    return {
        "exponents": pd.DataFrame(records, columns=["variation", "exponent", "critical_load", "least_load"])
    }


def _crossing(
    search: ThresholdSearch, patterns: Array, activation: Activation, counts: list[int], guess: int
) -> Crossing:
    thresholds = {}

    def abscissa(count: int) -> float:
        thresholds[count], value = search.best(count, activation)
        return value

    crossing = find_crossing(abscissa, counts, guess)
    if crossing.last_stable >= 0:
        count = counts[crossing.last_stable]
        problem = StorageProblem(patterns[:, :count], activation, thresholds[count])
        checked_rows(problem, search.weights(problem), _CHECKED_ROWS)
    return crossing
