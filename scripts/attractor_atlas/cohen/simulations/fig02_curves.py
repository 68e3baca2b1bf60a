"""The three named eigenvalues at the parameters of Figs 1 and S3, which Fig 2's caption cites."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import NamedEigenvalues, jacobian, named_eigenvalues
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_POINT = ["variation", "exponent", "smoothness", "threshold"]


def run(settings: Settings, streams: Streams) -> Tables:
    neurons = settings.neurons
    changes = [
        *(vars(shape) for shape in settings.fig01.activations),
        *({"variation": variation} for variation in settings.fig01.variations),
        *({"threshold": threshold} for threshold in settings.figS03.thresholds),
    ]
    points = pd.DataFrame([vars(settings.dense) | change for change in changes])[_POINT].drop_duplicates()
    records = []
    for point, load in product(points.itertuples(index=False), settings.fig02.survey.loads):
        activation, count = Activation(point.exponent, point.smoothness), pattern_count(load, neurons)
        patterns = random_patterns(streams.own(*point, load), neurons, count, variation=point.variation)
        weights = ClosedForm(patterns).weights(activation.voltage(patterns) + point.threshold).matrix()
        tested = patterns.T[: settings.fig02.survey.patterns]
        named = [named_eigenvalues(jacobian(weights, r, activation), r) for r in tested]
        records.append((*point, count / neurons, *np.median(np.real(named), axis=0)))
    return {"on_curves": pd.DataFrame(records, columns=[*_POINT, "load", *NamedEigenvalues._fields])}
