"""Stability of sparse patterns against the load. The active set finds the best θ; Clarabel then gives W."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.problem import StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.cross_check import checked_rows
from attractor_atlas.cohen.spectra import STABLE_BELOW, exact_abscissae
from attractor_atlas.cohen.threshold_search import ThresholdSearch
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, curve: str) -> Tables:
    plan = getattr(settings.figS02.transitions, curve)
    neurons, activation = plan.neurons or settings.neurons, Activation(settings.sparse.exponent, 0)
    counts = sorted({pattern_count(load, neurons) for load in plan.loads})
    records = []
    for network, count in progress(list(product(range(plan.networks), counts)), f"cohen figS02 {curve}"):
        if count == counts[0]:
            rng, variation = streams.shared("sparse", network), settings.sparse.variation
            patterns = random_patterns(
                rng, neurons, counts[-1], variation=variation, sparseness=plan.sparseness
            )
            search = ThresholdSearch(patterns, settings.figS02.thresholds)
        threshold, _ = search.best(count, activation)
        problem = StorageProblem(patterns[:, :count], activation, threshold)
        with explained(
            UnstorablePatternsError, f"cohen.figS02.transitions.{curve}.loads reach above capacity"
        ):
            weights, error = checked_rows(problem, search.weights(problem), neurons)
        found = exact_abscissae(weights, activation.slope(problem.patterns))
        is_shown = plan.sparseness < 1 and not curve.startswith("half_")  # in panel c
        low, high = (
            search.near_best(count, activation, settings.figS02.near_best) if is_shown else (np.nan,) * 2
        )
        records.append(
            {
                "sparseness": plan.sparseness,
                "neurons": neurons,
                "network": network,
                "load": count / neurons,
                "threshold": threshold,
                "threshold_low": low,
                "threshold_high": high,
                "row_sum": weights.sum(axis=1).mean(),
                "stable": np.mean(found < STABLE_BELOW),
                "abscissa": np.median(found),
                "mean_abscissa": np.mean(found),
                "disagreement": error,
            }
        )
    return {"transitions": pd.DataFrame(records)}
