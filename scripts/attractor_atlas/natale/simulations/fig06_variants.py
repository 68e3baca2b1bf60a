"""Fig 6 with what the paper leaves open changed: a patch cut off at the edges, and other amplitudes."""

from dataclasses import replace
from itertools import product

import pandas as pd

from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    new_simulation,
    selected,
)
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_PLATEAU_END = 6  # in spacings; the amplitude matters to no statement beyond it


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    usual, radii = Trial(**vars(settings.trial)), settings.fig06.variant_radii_in_spacings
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
    return {"variant_trials": pd.concat(chains)}
