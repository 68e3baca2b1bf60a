"""A shorter chain of trials at each of a few cutoffs, on a network that was not selected."""

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    further_candidate,
    new_simulation,
)
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    sites = first_sites(streams, settings.sites_per_side, settings.ensemble.trials)
    protocol = sites, Trial(**vars(settings.trial)), settings.relaxation, settings.active_threshold
    drawn = streams, further_candidate(network), settings.network, settings.dynamics, settings.sweep_tolerance
    chains = [
        fresh_chain(new_simulation(*drawn, cutoff=cutoff), *protocol).assign(cutoff=cutoff)
        for cutoff in sorted({settings.network.cutoff, *settings.ensemble.cutoffs})
    ]
    return {"further_trials": pd.concat(chains)}
