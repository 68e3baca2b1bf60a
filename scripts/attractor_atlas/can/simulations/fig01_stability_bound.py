"""Whether finite gRNNs come to rest on both sides of the mean-field bound, with free and with held gates."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.dynamics import Stepper
from attractor_atlas.can.settings import FiniteNetworks, HeldNetworks, Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise, typical_start, ungated
from attractor_atlas.can.theory import gated_couplings
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_COLUMNS = ["neurons", "gain", "network", "settled", "time"]


def run(settings: Settings, streams: Streams) -> Tables:
    finite, deviation = settings.fig01.finite, settings.initial_deviation
    counts = dict.fromkeys(finite.larger_sizes, finite.larger_networks) | dict.fromkeys(
        finite.sizes, finite.networks
    )
    controls = {finite.sizes[-1]: finite.ungated_networks}
    return {
        "runs": _free(finite, counts, deviation, streams, has_gates=True),
        "ungated_runs": _free(finite, controls, deviation, streams, has_gates=False),
        "held_runs": _held(settings.fig01.held, settings.fig01.active_fraction, deviation, streams),
    }


def _free(
    finite: FiniteNetworks, counts: dict[int, int], deviation: float, streams: Streams, has_gates: bool
) -> pd.DataFrame:
    cases = [case for size in sorted(counts) for case in product([size], finite.gains, range(counts[size]))]
    records = []
    for case in progress(cases, "can fig01"):
        rng = streams.own(*case)
        network = gated_network(rng, neurons=case[0], gain=case[1])
        if not has_gates:
            network = ungated(network.coupling, network.gain)
        end = settle_from_noise(rng, network, deviation, finite.settling)
        records.append((*case, end.settled, end.time, end.active.mean()))
    return pd.DataFrame(records, columns=[*_COLUMNS, "active_share"])


def _held(held: HeldNetworks, share: float, deviation: float, streams: Streams) -> pd.DataFrame:
    """Eq 2: the active units alone, under the static biases that typical frozen units supply."""
    cases = [(size, index) for size in held.sizes for index in range(held.units // size)]
    time_step, tolerance = held.settling.time_step, held.settling.tolerance
    cap, records = step_count(held.settling.duration, time_step), []
    for neurons, index in progress(cases, "can fig01, held gates"):
        rng = streams.own("held", neurons, index)
        count = max(1, round(share * neurons))
        recurrent, static = np.hsplit(gaussian_matrix(rng, neurons)[:count], [count])
        for gain in held.gains:
            start = typical_start(rng, np.arange(neurons) < count, gain, gated_couplings(share), deviation)
            biases = static @ np.tanh(gain * start[count:])
            stepper = Stepper(ungated(recurrent, gain), start[:count], time_step)
            steps, settled = stepper.advance(cap, tolerance=tolerance, inputs=biases[None])
            records.append((neurons, gain, index, settled, steps * time_step))
    return pd.DataFrame(records, columns=_COLUMNS)
