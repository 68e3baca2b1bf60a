"""A shorter chain of trials at each of a few cutoffs, on a network that was not selected."""

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    further_candidate,
    new_simulation,
    trial_at_cutoff,
)
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    sites = first_sites(streams, settings.sites_per_side, settings.ensemble.trials)
    usual, follows = Trial(**vars(settings.trial)), settings.fig05.patch_follows_cutoff
    drawn = streams, further_candidate(network), settings.network, settings.dynamics, settings.sweep_tolerance
    chains = []
    for cutoff in sorted({settings.network.cutoff, *settings.ensemble.cutoffs}):
        trial = trial_at_cutoff(usual, cutoff, settings.network.cutoff, follows)
        simulation = new_simulation(*drawn, cutoff=cutoff)
        chain = fresh_chain(simulation, sites, trial, settings.relaxation, settings.active_threshold)
        chains.append(chain.assign(cutoff=cutoff))
    return {"further_trials": pd.concat(chains)}
