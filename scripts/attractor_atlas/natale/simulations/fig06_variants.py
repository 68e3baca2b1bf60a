"""Fig 6 with what the paper leaves open changed: a cut-off patch, other amplitudes, other networks."""

from dataclasses import replace
from itertools import product

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    further_candidate,
    new_simulation,
    selected,
)
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_PLATEAU_END = 6  # in spacings; the other amplitudes are drawn up to here


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    usual = Trial(
        amplitude=settings.trial.amplitude,
        stimulus_duration=settings.trial.stimulus_duration,
        duration=settings.trial.duration,
    )
    radii = settings.fig06.variant_radii_in_spacings
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.sweep_tolerance
    )
    sites = first_sites(streams, settings.sites_per_side, settings.fig06.variant_trials)
    small_radii = [radius for radius in radii if radius <= _PLATEAU_END]
    cases = [
        *product([False], [usual.amplitude], radii),
        *product([True], settings.amplitude_ends, small_radii),
    ]
    chains = []
    for wrap, amplitude, radius in cases:
        patch_radius = radius / settings.network.neurons**0.5
        trial = replace(usual, wrap=wrap, amplitude=amplitude, patch_radius=patch_radius)
        chain = fresh_chain(simulation, sites, trial, settings.relaxation, settings.active_threshold)
        patch = "wrapped" if wrap else "cut off"
        chains.append(chain.assign(patch=patch, amplitude=amplitude, radius_in_spacings=radius))

    few_sites = first_sites(streams, settings.sites_per_side, settings.fig06.unselected_trials)
    largest, unselected = replace(usual, patch_radius=max(radii) / settings.network.neurons**0.5), []
    for network in range(settings.fig06.unselected_networks):
        simulation = new_simulation(
            streams, further_candidate(network), settings.network, settings.dynamics, settings.sweep_tolerance
        )
        for patch, wrap in {"wrapped": True, "cut off": False}.items():
            trial = replace(largest, wrap=wrap)
            chain = fresh_chain(simulation, few_sites, trial, settings.relaxation, settings.active_threshold)
            unselected.append(chain.assign(patch=patch, network=network, radius_in_spacings=max(radii)))
    return {"variant_trials": pd.concat(chains), "unselected_trials": pd.concat(unselected)}
