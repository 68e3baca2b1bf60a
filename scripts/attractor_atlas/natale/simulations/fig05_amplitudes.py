"""The large cutoffs of Fig 5 with a weak and a strong stimulus, and the last with half the threshold."""

from dataclasses import replace

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    new_simulation,
    selected,
    trial_at_cutoff,
)
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    sites = first_sites(streams, settings.sites_per_side, settings.fig05.end_trials)
    chains = []
    for cutoff in settings.fig05.end_cutoffs:
        simulation = new_simulation(
            streams,
            selected(candidates),
            settings.network,
            settings.dynamics,
            settings.sweep_tolerance,
            cutoff=cutoff,
        )
        usual = trial_at_cutoff(
            Trial(**vars(settings.trial)),
            cutoff,
            settings.network.cutoff,
            settings.fig05.patch_follows_cutoff,
        )
        for amplitude in settings.amplitude_ends:
            trial = replace(usual, amplitude=amplitude)
            chain = fresh_chain(simulation, sites, trial, settings.relaxation, settings.active_threshold)
            chains.append(chain.assign(cutoff=cutoff, amplitude=amplitude))
    faint = fresh_chain(simulation, sites, usual, settings.relaxation, settings.active_threshold / 2)
    return {"end_trials": pd.concat(chains), "faint_trials": faint.assign(cutoff=cutoff)}
