"""The main chain of trials, behind Figs 3 and 4."""

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    trial, chain = Trial(**vars(settings.trial)), settings.fig03
    simulation = new_simulation(
        streams,
        selected(candidates),
        settings.network,
        settings.dynamics,
        settings.tolerance,
        stop_early=False,
    )
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, chain.passes)
    return {"trials": record_trials(simulation, sites, trial, [settings.active_threshold], unweighted=True)}
