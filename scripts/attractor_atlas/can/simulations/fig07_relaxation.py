"""Relaxation of gRNNs after random kicks, at one gain."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import Run, Stepper, settle
from attractor_atlas.can.linearisation import bulk_eigenvalues
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings, Settling
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise, ungated
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.simulation import step_count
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
        if rest is None:
            networks.append((index, attempts, False, math.nan))
            continue
        is_checked = gain == ensemble.gains[-1] and index < ensemble.step_check.networks
        kicks = rng.normal(0, math.sqrt(ensemble.kick_variance), (ensemble.kicks, ensemble.neurons))
        sheets = set()
        for number, kick in enumerate(kicks):
            start = rest + kick
            end = settle(network, start, **usual)
            if end.settled:
                sheets.add(end.active.tobytes())
            repeat = settle(network, start, **fine) if is_checked else None
            checked = (repeat.time, repeat.settled) if repeat else (math.nan, False)
            linear = _linear_time(network, start, end, ensemble.relaxing) if number == 0 else math.nan
            leaky = leaky_time(kick, ensemble.relaxing)
            has_control = index < ensemble.control_networks
            static = _static_bias_time(network, rest, kick, ensemble.relaxing) if has_control else math.nan
            runs.append((index, number, end.time, end.settled, *checked, linear, leaky, static))
        networks.append((index, attempts, True, len(sheets)))
    if not runs:
        raise AtlasError(
            f"can.fig07: no network found a fixed point at g = {gain:g}."
            " Lower fig07.gains, or raise fig07.attempts or fig07.settling.duration."
        )
    return {
        "networks": pd.DataFrame(networks, columns=["network", "attempts", "has_fixed_point", "sheets"]),
        "runs": pd.DataFrame(
            runs,
            columns=[
                "network",
                "kick",
                "time",
                "settled",
                "fine_time",
                "fine_settled",
                "linear_time",
                "leaky_time",
                "static_bias_time",
            ],
        ),
    }


def leaky_time(kick: Array, relaxing: Settling) -> float:
    """The relaxation time of units with no gates and no coupling, whose speed is |kick| exp(−t)."""
    return max(0, math.log(np.abs(kick).max() / relaxing.tolerance))


def _static_bias_time(network: GatedNetwork, rest: Array, kick: Array, relaxing: Settling) -> float:
    """The relaxation time of the active units alone, with no gates and their biases fixed (Eq 2).

    It is NaN if they do not settle.
    """
    active = network.active(rest)
    if not active.any():
        return math.nan
    biases = network.coupling[np.ix_(active, ~active)] @ network.rates(rest)[~active]
    plain = ungated(network.coupling[np.ix_(active, active)], network.gain)
    steps, settled = Stepper(plain, (rest + kick)[active], relaxing.time_step).advance(
        step_count(relaxing.duration, relaxing.time_step), tolerance=relaxing.tolerance, inputs=biases[None]
    )
    return steps * relaxing.time_step if settled else math.nan


def _linear_time(network: GatedNetwork, start: Array, end: Run, relaxing: Settling) -> float:
    """The time to rest, had the speed fallen throughout at the rate of the final spectral abscissa."""
    if not (end.settled and end.time and end.active.any()):
        return math.nan
    fall = math.log(np.abs(network.velocity(start)).max() / relaxing.tolerance)
    return fall / -bulk_eigenvalues(network, end.state).real.max()


def _fixed_point(
    rng: np.random.Generator, network: GatedNetwork, deviation: float, settling: Settling, attempts: int
) -> tuple[Array | None, int]:
    """The first fixed point found from random states, if any, and the number of states tried."""
    for attempt in range(1, attempts + 1):
        end = settle_from_noise(rng, network, deviation, settling)
        if end.settled:
            return end.state, attempt
    return None, attempts
