"""A chain of trials that each go on until the bump has stopped: our addition to Fig 3."""

from dataclasses import replace

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    chain = settings.fig03
    trial = replace(Trial(**vars(settings.trial)), duration=chain.long_duration)
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, chain.long_tolerance
    )
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, chain.long_passes)
    return {"long_trials": record_trials(simulation, sites, trial, [settings.active_threshold])}
