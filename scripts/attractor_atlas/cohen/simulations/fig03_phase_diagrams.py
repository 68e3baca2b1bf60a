"""α_S over the whole grid of exponent, smoothness and threshold, at one pattern variation."""

from itertools import product

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.critical_load import dense_critical_loads
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.cross_check import checked_rows
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_CHECKED_ROWS = 8


def run(settings: Settings, streams: Streams, variation: float) -> Tables:
    grid, neurons = settings.fig03, settings.neurons
    patterns = random_patterns(streams.shared("dense", 0), neurons, neurons - 1, variation=variation)
    storage = ClosedForm(patterns)
    records = []
    for shape in progress(
        list(product(grid.exponents, grid.smoothnesses)), f"cohen fig03, CV = {variation:g}"
    ):
        loads = dense_critical_loads(storage, Activation(*shape), grid.thresholds, settings.pattern_step)
        records += [(*shape, threshold, load) for threshold, load in zip(grid.thresholds, loads, strict=True)]

    exponent, smoothness, threshold, load = max(records, key=lambda record: record[-1])
    stored = patterns[:, : pattern_count(load, neurons)]
    problem = StorageProblem(stored, Activation(exponent, smoothness), threshold)
    checked_rows(problem, storage.weights(problem.targets).matrix(), _CHECKED_ROWS)
    return {"cube": pd.DataFrame(records, columns=["exponent", "smoothness", "threshold", "critical_load"])}
