"""The Jacobian of small ssRNNs."""

from itertools import product

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import self_stabilised_network, settle_from_noise, spectrum
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig08
    sizes = sorted({ensemble.neurons, ensemble.small_neurons}, reverse=True)
    spectra, records = [], []
    for neurons, index in progress(list(product(sizes, range(ensemble.networks))), "can fig08"):
        rng = streams.own(neurons, index)
        network = self_stabilised_network(rng, neurons, ensemble.gain, settings.self_stabilised)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        bulk, facts = spectrum(network, end)
        records.append({"neurons": neurons, "network": index, **facts})
        if (neurons, index) == (ensemble.neurons, 0):
            spectra.append(bulk)
    return {"eigenvalues": pd.concat(spectra), "networks": pd.DataFrame(records)}
