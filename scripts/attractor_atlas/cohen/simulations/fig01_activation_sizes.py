"""How the weights of Fig 1b and c move with N, at α = 0.5."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    point, records = settings.dense, []
    for neurons in settings.fig01.sizes.moment_neurons:
        storages = [
            ClosedForm(
                random_patterns(
                    streams.own(neurons, network), neurons, neurons // 2, variation=point.variation
                )
            )
            for network in range(max(1, 2 * settings.fig01.sizes.pooled_neurons // neurons))
        ]
        for shape, storage in product(settings.fig01.activations, storages):
            weights = storage.weights(
                Activation(**vars(shape)).voltage(storage.patterns) + point.threshold
            ).matrix()
            moments = {
                "row_sum": weights.sum(axis=1).mean(),
                "row_norm": np.linalg.norm(weights, axis=1).mean(),
            }
            records.append(vars(shape) | {"neurons": neurons, "load": neurons // 2 / neurons} | moments)
    return {"activation_moments": pd.DataFrame(records)}
