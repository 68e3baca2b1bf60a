"""One typical trial in full, by RK45, starting from a bump elsewhere."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.reference import run_trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, selected
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    trial, example = Trial(**vars(settings.trial)), settings.fig01
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance
    )
    simulation.prepare(trial, settings.relaxation)
    pairs = [point for site in example.sites for point in (example.previous_site, site)]
    speeds = np.concatenate([ends.speeds for ends in simulation.end_states(pairs, trial)])[1::2]
    site = example.sites[np.argsort(speeds, kind="stable")[len(speeds) // 2]]
    start, network = simulation.stimulate(example.previous_site, trial), simulation.network
    times, rates = run_trial(network, start, site, trial, simulation.dynamics, time_step=example.time_step)
    neuron, (x, y) = np.arange(network.neurons, dtype=np.int32), network.positions.T
    traces = {
        "neuron": neuron.repeat(len(times)),
        "time": np.tile(times, len(neuron)),
        "rate": rates.T.ravel().astype(np.float32),
    }
    return {
        "neurons": pd.DataFrame({"neuron": neuron, "x": x, "y": y, "start_rate": start, "rate": rates[-1]}),
        "traces": pd.DataFrame(traces),
        "site": pd.DataFrame([site], columns=["site_x", "site_y"]),
    }
