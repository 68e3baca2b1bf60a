"""Networks that lack the mechanism: at shuffled places, rewired regardless of distance, and unconnected."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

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

    distant = Simulation(
        _nonlocal(local.network, streams.own("synapses")), local.dynamics, tolerance=settings.tolerance
    )
    distant.prepare(trial, settings.relaxation)
    points = first_sites(streams, settings.sites_per_side, settings.control_bumps)[["site_x", "site_y"]]
    shares = [
        share_near_peak(distant.stimulate(site, trial), local.network.positions, 2 * settings.network.cutoff)
        for site in points.to_numpy()
    ]
    states["nonlocal_share_near_peak"] = np.median(shares)
    states["nonlocal_peak_rate"] = distant.rates.max()
    return tables | {"control_states": pd.DataFrame([states])}


def _nonlocal(network: Network, rng: np.random.Generator) -> Network:
    """The same weights with their senders shuffled. Degrees stay, but for a few repeats and self-loops."""
    synapses = network.weights.tocoo()
    senders = rng.permutation(synapses.col)
    kept = senders != synapses.row
    entries = synapses.data[kept], (synapses.row[kept], senders[kept])
    return Network(network.positions, sparse.csr_array(entries, shape=synapses.shape))
