"""The whole protocol on the selected network, thinned or filled in to one cutoff."""

import pandas as pd

from attractor_atlas.natale.centre import participation_number
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.natale.simulations.shapes import fitted_trials
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame, cutoff: float) -> Tables:
    trial, sweep, threshold = Trial(**vars(settings.trial)), settings.fig05, settings.active_threshold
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
        sizes = [
            (bump.radius, (rates > active_rate).sum(), participation_number(rates, power))
            for rates, bump in fits
        ]
    bumps = pd.DataFrame(sizes, columns=["radius", "active_neurons", "participation_number"], dtype=float)
    return {"trials": trials, "bumps": bumps}
