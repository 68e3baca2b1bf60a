"""Networks with their gates held, at a few points of the phase diagram."""

import math
from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import gated_network, self_stabilised_network, typical_start
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    check, shared = settings.fig09.spot_check, settings.self_stabilised
    cases = list(product(["gRNN", "ssRNN"], check.dimensions, range(check.networks)))
    records = []
    for model, dimension, index in progress(cases, "can fig09"):
        rng = streams.own(model, dimension, index)
        if model == "gRNN":
            network = gated_network(rng, check.neurons, check.gated_gain)
            couplings = theory.gated_couplings(1 - dimension)
        else:
            network = self_stabilised_network(rng, check.neurons, check.self_stabilised_gain, shared)
            couplings = theory.self_stabilised_couplings(
                1 - dimension, output_gain=shared.output_gain, active_gain=shared.active_gain
            )
        active = np.arange(check.neurons) >= round(dimension * check.neurons)
        start = typical_start(rng, active, network.gain, couplings, settings.initial_deviation)
        held = network.with_partition(active)
        end = settle(held, start, **vars(check.settling))
        speed = math.sqrt(np.mean(held.velocity(end.state)[active] ** 2))
        outputs = held.rates(end.state) * held.output_scale(end.state)
        static, dynamic = (np.mean((held.coupling @ (outputs * part)) ** 2) for part in (~active, active))
        ratio = static / dynamic if dynamic else math.nan
        records.append((model, dimension, network.gain, theory.upper_edge(couplings), index, speed, ratio))
    columns = ["model", "dimension", "gain", "upper_edge", "network", "speed", "noise_ratio"]
    return {"runs": pd.DataFrame(records, columns=columns)}
