"""The three named eigenvalues at parameters drawn at random from a grid, without repeats while it lasts."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import NamedEigenvalues, jacobian, named_eigenvalues
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    plan, neurons = settings.fig02.survey, settings.neurons
    grid = list(product(plan.exponents, plan.smoothnesses, plan.thresholds, plan.loads))
    orders = {variation: streams.own(variation).permutation(len(grid)) for variation in plan.variations}
    records = []
    for variation, draw in progress(list(product(plan.variations, range(plan.draws))), "cohen fig02 survey"):
        rng = streams.own(variation, draw)
        exponent, smoothness, threshold, load = grid[orders[variation][draw % len(grid)]]
        activation, count = Activation(exponent, smoothness), pattern_count(load, neurons)
        patterns = random_patterns(rng, neurons, count, variation=variation)
        weights = ClosedForm(patterns).weights(activation.voltage(patterns) + threshold).matrix()
        named = [named_eigenvalues(jacobian(weights, r, activation), r) for r in patterns.T[: plan.patterns]]
        medians = np.median(np.real(named), axis=0)
        records.append((variation, exponent, smoothness, threshold, count / neurons, *medians))
    columns = ["variation", "exponent", "smoothness", "threshold", "load", *NamedEigenvalues._fields]
    return {"survey": pd.DataFrame(records, columns=columns)}
