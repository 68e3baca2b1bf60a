"""Two networks that lack the mechanism: one with its neurons at shuffled places, one with no synapses."""

from dataclasses import replace

import numpy as np
import pandas as pd

from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    new_simulation,
    selected,
)
from attractor_atlas.natale.simulations.shapes import share_near_peak
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    usual = streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance
    local, unconnected = new_simulation(*usual), new_simulation(*usual, stop_early=False, cutoff=0)
    shuffled = Network(streams.own().permutation(local.network.positions), local.network.weights)
    rewired = Simulation(shuffled, local.dynamics, tolerance=settings.tolerance)
    sites = first_sites(streams, settings.sites_per_side, settings.control_trials)
    trial = Trial(**vars(settings.trial))
    protocol = sites, trial, settings.relaxation, settings.active_threshold
    tables = {
        "rewired_trials": fresh_chain(rewired, *protocol),
        "unconnected_trials": fresh_chain(unconnected, *protocol),
    }
    states = {
        "rewired_share_near_peak": share_near_peak(
            rewired.rates, shuffled.positions, 2 * settings.network.cutoff
        ),
        "unconnected_deviation": np.abs(unconnected.rates / settings.dynamics.mean_rate - 1).max(),
    }
    driven = unconnected.end_states(
        sites[["site_x", "site_y"]], replace(trial, duration=trial.stimulus_duration)
    )
    states["unconnected_patch_rate"] = np.median(np.vstack([ends.rates for ends in driven]).max(axis=1))
    return tables | {"control_states": pd.DataFrame([states])}
