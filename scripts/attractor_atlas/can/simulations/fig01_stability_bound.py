"""Whether finite gRNNs settle, on both sides of the mean-field bound."""

from itertools import product

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    finite = settings.fig01.finite
    records = []
    for case in progress(list(product(finite.sizes, finite.gains, range(finite.networks))), "can fig01"):
        rng = streams.own(*case)
        network = gated_network(rng, neurons=case[0], gain=case[1])
        end = settle_from_noise(rng, network, settings.initial_deviation, finite.settling)
        records.append((*case, end.settled, end.time))
    return {"runs": pd.DataFrame(records, columns=["neurons", "gain", "network", "settled", "time"])}
