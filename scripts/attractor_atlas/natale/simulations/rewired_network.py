"""The control of the headlines: the same weights, between neurons that are no longer neighbours."""

import pandas as pd

from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.natale.simulations.shapes import share_near_peak
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    trial = Trial(**vars(settings.trial))
    local = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance
    )
    network = Network(streams.own().permutation(local.network.positions), local.network.weights)
    simulation = Simulation(network, local.dynamics, tolerance=settings.tolerance)
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, 1).head(settings.control_trials)
    trials = record_trials(simulation, sites, trial, [settings.active_threshold])
    share = share_near_peak(simulation.rates, network.positions, 2 * settings.network.cutoff)
    return {"rewired_trials": trials, "rewired_state": pd.DataFrame({"share_within_two_cutoffs": [share]})}
