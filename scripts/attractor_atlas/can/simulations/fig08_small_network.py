"""The Jacobian of small ssRNNs, at the printed gain and at a higher one, and their dimension against b."""

from dataclasses import replace
from itertools import product

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import self_stabilised_network, settle_from_noise, spectrum
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble, shared = settings.fig08, settings.self_stabilised
    sizes = sorted({ensemble.neurons, ensemble.small_neurons}, reverse=True)
    gains = dict.fromkeys([ensemble.gain, ensemble.high_gain])
    spectra, records, dimensions = [], [], []
    for gain, neurons, index in progress(list(product(gains, sizes, range(ensemble.networks))), "can fig08"):
        rng = streams.own(neurons, index)
        network = self_stabilised_network(rng, neurons, gain, shared)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        bulk, facts = spectrum(network, end)
        records.append({"gain": gain, "neurons": neurons, "network": index, **facts})
        if len(records) == 1:
            spectra.append(bulk)
    for bias, index in product(ensemble.biases, range(ensemble.bias_networks)):
        rng = streams.own("bias", index)
        network = replace(
            self_stabilised_network(rng, ensemble.neurons, ensemble.high_gain, shared), bias=bias
        )
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        dimensions.append((bias, index, end.settled, (~end.active).sum()))
    selected = []
    for index in range(ensemble.networks):
        rng = streams.own(ensemble.neurons, index)
        network = self_stabilised_network(rng, ensemble.neurons, ensemble.selecting_gain, shared)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        selected.append((ensemble.neurons, index, end.settled, (~end.active).sum()))
    return {
        "selected": pd.DataFrame(selected, columns=["neurons", "network", "settled", "frozen_units"]),
        "eigenvalues": pd.concat(spectra),
        "networks": pd.DataFrame(records),
        "dimensions": pd.DataFrame(dimensions, columns=["bias", "network", "settled", "frozen_units"]),
    }
