"""The whole protocol with an input patch of one radius, which wraps round the edges."""

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, record_trials, selected, site_table
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame, radius_in_spacings: float) -> Tables:
    radius = radius_in_spacings / settings.network.neurons**0.5
    trial = Trial(
        amplitude=settings.trial.amplitude,
        stimulus_duration=settings.trial.stimulus_duration,
        duration=settings.trial.duration,
        patch_radius=radius,
    )
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.sweep_tolerance
    )
    simulation.prepare(trial, settings.relaxation)
    sites = site_table(streams, settings.sites_per_side, settings.fig06.passes)
    return {"trials": record_trials(simulation, sites, trial, [settings.active_threshold])}
