"""α_S of sparse patterns at the best threshold, against the exponent."""

import math

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.cross_check import checked_rows
from attractor_atlas.cohen.theory import critical_capacity
from attractor_atlas.cohen.threshold_search import ThresholdSearch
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
        search = ThresholdSearch(patterns, settings.figS02.thresholds)
        ends = {1.0: (len(counts) * 3 // 4, search.threshold)}  # by exponent: where to search for the next
        # From the linear neuron outward α_S mostly falls, so that a wrong guess errs towards cheap loads.
        outward = sorted(sweep.exponents, key=lambda exponent: abs(exponent - 1))
        for exponent in progress(outward, f"cohen figS02e, f = {sparseness:g}, CV = {variation:g}"):
            activation = Activation(exponent, 0)
            guess, search.threshold = ends[min(ends, key=lambda known: abs(known - exponent))]
            crossing = search.crossing(counts, activation, guess if sparseness < 1 else 0)
            ends[exponent] = max(crossing.last_stable - 1, 0), search.threshold
            if crossing.last_stable >= 0:
                stored = patterns[:, : counts[crossing.last_stable]]
                problem = StorageProblem(stored, activation, search.threshold)
                checked_rows(problem, search.weights(problem), _CHECKED_ROWS)
            is_censored = crossing.last_stable == len(counts) - 1
            records.append((variation, exponent, crossing.patterns / neurons, least / neurons, is_censored))
    columns = ["variation", "exponent", "critical_load", "least_load", "censored"]
    return {"exponents": pd.DataFrame(sorted(records), columns=columns)}
