"""Networks with their gates held, at a few points of the phase diagram, and at one with G below 1."""

import math
from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import SelfStabilisedNetwork
from attractor_atlas.can.settings import Settings, SpotCheck
from attractor_atlas.can.simulations.networks import gated_network, typical_start
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    check, deviation = settings.fig09.spot_check, settings.initial_deviation
    scales = {
        "output_gain": settings.self_stabilised.output_gain,
        "active_gain": settings.self_stabilised.active_gain,
    }
    cases = list(product(["gRNN", "ssRNN"], check.dimensions, range(check.networks)))
    runs = [_held_run(check, scales, deviation, streams, *case) for case in progress(cases, "can fig09")]
    lower = scales | {"active_gain": check.lower_active_gain}
    damped = [
        _held_run(check, lower, deviation, streams, "ssRNN", check.dimensions[0], index)
        for index in range(check.networks)
    ]
    return {"runs": pd.DataFrame(runs), "damped_runs": pd.DataFrame(damped)}


def _held_run(
    check: SpotCheck,
    scales: dict[str, float],
    deviation: float,
    streams: Streams,
    model: str,
    dimension: float,
    index: int,
) -> dict[str, float | str]:
    rng = streams.own(model, dimension, index)
    if model == "gRNN":
        network = gated_network(rng, check.neurons, check.gated_gain)
        couplings = theory.gated_couplings(1 - dimension)
    else:
        network = SelfStabilisedNetwork.random(rng, check.neurons, gain=check.self_stabilised_gain, **scales)
        couplings = theory.self_stabilised_couplings(1 - dimension, **scales)
    active = np.arange(check.neurons) >= round(dimension * check.neurons)
    start = typical_start(rng, active, network.gain, couplings, deviation)
    held = network.with_partition(active)
    end = settle(held, start, **vars(check.settling))
    outputs = held.rates(end.state) * held.output_scale(end.state)
    static, dynamic = (np.mean((held.coupling @ (outputs * part)) ** 2) for part in (~active, active))
    return {
        "model": model,
        "dimension": dimension,
        "gain": network.gain,
        "upper_edge": theory.upper_edge(couplings),
        "network": index,
        "speed": math.sqrt(np.mean(held.velocity(end.state)[active] ** 2)),
        "noise_ratio": static / dynamic if dynamic else math.nan,
    }
