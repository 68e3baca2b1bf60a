"""The whole protocol on the selected network, thinned or filled in to one cutoff."""

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.natale.simulations.shapes import fitted_trials
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame, cutoff: float) -> Tables:
    trial, sweep, threshold = Trial(**vars(settings.trial)), settings.fig05, settings.active_threshold
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance, cutoff=cutoff
    )
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, sweep.passes)
    trials = record_trials(simulation, sites, trial, [threshold, sweep.strict_threshold])
    radii = []
    if cutoff >= settings.network.neurons**-0.5:  # below λ a bump has too few neurons to fit
        fits = fitted_trials(simulation, sites, sweep.bumps, trial, threshold, settings.pixels)
        radii = [bump.radius for _, bump in fits]
    return {"trials": trials, "bumps": pd.DataFrame({"radius": radii}, dtype=float)}
