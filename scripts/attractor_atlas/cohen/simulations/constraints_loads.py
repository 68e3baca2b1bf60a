"""Our addition: the critical loads of one network, under Dale's law and with synapses missing."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.constrained_loads import WiredNetwork
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.wiring import wiring_of
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    section, point = settings.constraints, settings.dense
    neurons, activation = section.neurons, Activation(point.exponent, point.smoothness)
    counts = range(section.pattern_step, neurons, section.pattern_step)
    # A share of NaN leaves the signs free.
    cases = [(np.nan, 1.0), *((share, 1.0) for share in section.inhibitory_shares)]
    cases += [(share, density) for share in (np.nan, section.diluted_share) for density in section.densities]
    records = []
    guesses: dict[int, tuple[float, int]] = {}
    for network in range(section.networks):
        patterns = random_patterns(
            streams.own("patterns", network), neurons, neurons, variation=point.variation
        )
        chance = streams.own("synapses", network).random((neurons, neurons))
        for case, (share, density) in enumerate(dict.fromkeys(cases)):
            signs = None if np.isnan(share) else np.where(np.arange(neurons) < round(share * neurons), -1, 1)
            wiring = wiring_of(patterns.shape, signs, chance < density)
            wired = WiredNetwork(patterns, activation, point.threshold, wiring)
            # Each search starts from the last network's answer.
            stored, stable = guesses.get(case, (round(density * neurons / (1 if signs is None else 2)), 0))
            rows = np.linspace(0, neurons - 1, section.rows).round().astype(int)
            stored = float(np.median([wired.most_stored(row, int(stored)) for row in rows]))
            limit = wired.stable_limit(counts, stable)
            guesses[case] = stored, max(limit.patterns // section.pattern_step - 1, 0)
            loads = stored / neurons, limit.patterns / neurons
            records.append((network, share, density, *loads, limit.is_unstorable_beyond))
    columns = ["network", "inhibitory_share", "density", "capacity", "critical_load", "is_unstorable_beyond"]
    return {"networks": pd.DataFrame(records, columns=columns)}
