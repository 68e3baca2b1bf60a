"""The control of Fig 1: one network stores patterns of all the CVs of panel f, in turn.

Its weights are minimal too, but its patterns are not statistically alike, and so share no spectrum.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import abscissae_at_slopes
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    point, neurons, variations = settings.dense, settings.neurons, settings.fig01.variations
    counts = sorted({min(pattern_count(load, neurons), neurons - 1) for load in settings.fig01.sizes.loads})
    activation, rng = Activation(point.exponent, point.smoothness), streams.own()

    def shares(network: int) -> Iterator[dict[str, float]]:
        kinds = [random_patterns(rng, neurons, counts[-1], variation=variation) for variation in variations]
        patterns = np.stack(kinds, axis=2).reshape(neurons, -1)[:, : counts[-1]]
        storage, slopes = (
            ClosedForm(patterns),
            activation.slope(patterns[:, : settings.curves.tested_patterns]),
        )
        for count in counts:
            weights = storage.weights(activation.voltage(patterns[:, :count]) + point.threshold)
            stable = float(np.mean(abscissae_at_slopes(weights, slopes[:, :count]) < STABLE_BELOW))
            yield {"neurons": neurons, "network": network, "load": count / neurons, "stable": stable}

    networks = range(max(1, settings.fig01.sizes.pooled_neurons // neurons))
    return {"mixed": pd.DataFrame([share for network in networks for share in shares(network)])}
