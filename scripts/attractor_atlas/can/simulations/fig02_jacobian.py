"""The Jacobian of gRNNs at rest."""

import numpy as np
import pandas as pd

from attractor_atlas.can.linearisation import jacobian
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise, spectrum
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_ZERO = 1e-9


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig02
    spectra, records = [], []
    for index in progress(range(ensemble.networks), "can fig02"):
        rng = streams.own(index)
        network = gated_network(rng, ensemble.neurons, ensemble.gain)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        bulk, facts = spectrum(network, end)
        # Counted in the whole Jacobian, since the bulk alone takes the count for granted.
        zeros = np.sum(np.abs(np.linalg.eigvals(jacobian(network, end.state))) < _ZERO)
        records.append({"network": index, "neurons": ensemble.neurons, **facts, "zero_eigenvalues": zeros})
        if index == 0:
            spectra.append(bulk)
    return {"eigenvalues": pd.concat(spectra), "networks": pd.DataFrame(records)}
