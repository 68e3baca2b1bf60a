"""One draw of X Y⁺ at each load and correlation."""

from itertools import product

import pandas as pd

from attractor_atlas.cohen.gaussian_pairs import nonzero_eigenvalues
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.figS05
    spectra = []
    for load, correlation in product(ensemble.loads, ensemble.correlations):
        values = nonzero_eigenvalues(
            streams.own(load, correlation),
            ensemble.neurons,
            max(1, round(load * ensemble.neurons)),
            correlation=correlation,
            deviation_ratio=ensemble.x_deviation / ensemble.y_deviation,
        )
        spectra.append(
            pd.DataFrame({"load": load, "correlation": correlation, "real": values.real, "imag": values.imag})
        )
    return {"eigenvalues": pd.concat(spectra)}
