"""The whole protocol on the selected network, thinned or filled in to one cutoff."""

import pandas as pd

from attractor_atlas.natale.centre import participation_number
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    new_simulation,
    record_trials,
    selected,
    site_table,
    trial_at_cutoff,
)
from attractor_atlas.natale.simulations.shapes import fitted, fitted_trials
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_BUMP_COLUMNS = ["radius", "active_neurons", "participation_number", "radius_with_empty"]


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame, cutoff: float) -> Tables:
    sweep, threshold = settings.fig05, settings.active_threshold
    trial = trial_at_cutoff(
        Trial(**vars(settings.trial)), cutoff, settings.network.cutoff, sweep.patch_follows_cutoff
    )
    simulation = new_simulation(
        streams,
        selected(candidates),
        settings.network,
        settings.dynamics,
        settings.sweep_tolerance,
        cutoff=cutoff,
    )
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, sweep.passes)
    trials = record_trials(simulation, sites, trial, [threshold, sweep.strict_threshold])
    active_rate, power = threshold * settings.dynamics.mean_rate, settings.fig02.participation_power
    sizes = []
    if cutoff >= settings.network.neurons**-0.5:  # below λ a bump has too few neurons to fit
        fits = fitted_trials(simulation, sites, sweep.bumps, trial, threshold, settings.pixels)
        for rates, bump in fits:
            with_empty = fitted(simulation, threshold, settings.pixels, skip_empty=False) or bump
            counts = (rates > active_rate).sum(), participation_number(rates, power)
            sizes.append((bump.radius, *counts, with_empty.radius))
    return {"trials": trials, "bumps": pd.DataFrame(sizes, columns=_BUMP_COLUMNS, dtype=float)}
