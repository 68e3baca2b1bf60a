"""α_S at other mean rates: with the activation as it is, and with σ and θ rescaled by ⟨r⟩^(1/n)."""

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.critical_load import dense_critical_loads
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    point, neurons = settings.figS04.direct_point, settings.neurons
    patterns = random_patterns(streams.shared("dense", 0), neurons, neurons - 1, variation=point.variation)
    records = []
    for mean_rate in settings.figS04.direct_mean_rates:
        storage, record = ClosedForm(mean_rate * patterns), {"mean_rate": mean_rate}
        for name, unit in [("fixed", 1.0), ("rescaled", mean_rate ** (1 / point.exponent))]:
            activation = Activation(point.exponent, unit * point.smoothness)
            record[name] = dense_critical_loads(
                storage, activation, [unit * point.threshold], settings.pattern_step
            )[0]
        records.append(record)
    return {"mean_rates": pd.DataFrame(records)}
