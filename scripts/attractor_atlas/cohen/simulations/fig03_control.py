"""The control of Fig 3: each Jacobian takes its slopes from a pattern that is not stored.

That keeps the bulk, and removes the dependence between slopes and weights that makes the memory outlier.
"""

from functools import partial
from itertools import product

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.critical_load import Crossing, find_crossing, median_abscissa
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    grid, neurons, step = settings.fig03, settings.neurons, settings.pattern_step
    patterns, others = (
        random_patterns(rng, neurons, neurons - 1, variation=grid.shown.variation)
        for rng in (streams.shared("dense", 0), streams.own())
    )
    storage = ClosedForm(patterns)

    def abscissa(activation: Activation, threshold: float, count: int) -> float:
        weights = storage.weights(activation.voltage(patterns[:, :count]) + threshold)
        return median_abscissa(weights, activation.slope(others[:, :count]))

    crossing, line = Crossing(0.0, 0), []
    for exponent in grid.exponents:
        at_count = partial(
            abscissa, Activation(exponent, settings.dense.smoothness), settings.dense.threshold
        )
        crossing = find_crossing(at_count, range(step, neurons, step), crossing.last_stable)
        line.append((exponent, crossing.patterns / neurons))
    cells = [
        (*shape, threshold, abscissa(Activation(*shape), threshold, step) < STABLE_BELOW)
        for *shape, threshold in product(grid.exponents, grid.smoothnesses, grid.thresholds)
    ]
    return {
        "unstored": pd.DataFrame(line, columns=["exponent", "critical_load"]),
        "unstored_cells": pd.DataFrame(cells, columns=["exponent", "smoothness", "threshold", "stable"]),
    }
