"""Relaxation of gRNNs after random kicks, at one gain."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings, Settling
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, gain: float) -> Tables:
    ensemble = settings.fig07
    usual = vars(ensemble.relaxing)
    fine = usual | {"time_step": ensemble.step_check.time_step}
    networks, runs = [], []
    for index in progress(range(ensemble.networks), f"can fig07, g = {gain:g}"):
        rng = streams.own(index)
        network = gated_network(rng, ensemble.neurons, gain)
        rest, attempts = _fixed_point(
            rng, network, settings.initial_deviation, ensemble.settling, ensemble.attempts
        )
        networks.append((index, attempts, rest is not None))
        if rest is None:
            continue
        is_checked = gain == ensemble.gains[-1] and index < ensemble.step_check.networks
        for kick in range(ensemble.kicks):
            start = rest + rng.normal(0, math.sqrt(ensemble.kick_variance), ensemble.neurons)
            end = settle(network, start, **usual)
            repeat = settle(network, start, **fine) if is_checked else None
            checked = (repeat.time, repeat.settled) if repeat else (math.nan, False)
            runs.append((index, kick, end.time, end.settled, *checked))
    if not runs:
        raise AtlasError(
            f"can.fig07: no network found a fixed point at g = {gain:g}."
            " Lower fig07.gains, or raise fig07.attempts or fig07.settling.duration."
        )
    return {
        "networks": pd.DataFrame(networks, columns=["network", "attempts", "has_fixed_point"]),
        "runs": pd.DataFrame(
            runs, columns=["network", "kick", "time", "settled", "fine_time", "fine_settled"]
        ),
    }


def _fixed_point(
    rng: np.random.Generator, network: GatedNetwork, deviation: float, settling: Settling, attempts: int
) -> tuple[Array | None, int]:
    """The first fixed point found from random states, if any, and the number of states tried."""
    for attempt in range(1, attempts + 1):
        end = settle_from_noise(rng, network, deviation, settling)
        if end.settled:
            return end.state, attempt
    return None, attempts
