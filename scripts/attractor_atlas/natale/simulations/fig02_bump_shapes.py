"""Gaussian fits and neuron counts of many bumps, and the pixel images of a few."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.bump_fit import Bump, pixel_image
from attractor_atlas.natale.centre import centre_of_excitation, participation_number
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, selected, site_table
from attractor_atlas.natale.simulations.shapes import fitted, fitted_trials, share_near_peak
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_BUMP_COLUMNS = [
    "radius",
    "active_neurons",
    "participation_number",
    "share_within_two_cutoffs",
    "radius_with_empty",
    "centre_to_peak",
]
_EXAMPLE_COLUMNS = ["example", "outcome", "x", "y", "enclosing_radius", "radius"]


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    trial, threshold, pixels = Trial(**vars(settings.trial)), settings.active_threshold, settings.pixels
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance
    )
    simulation.prepare(trial, settings.relaxation)
    positions, active_rate = simulation.network.positions, threshold * settings.dynamics.mean_rate

    examples, images = [], []
    for example, site in enumerate(settings.fig02.sites):
        rates, bump = simulation.stimulate(site, trial), fitted(simulation, threshold, pixels)
        centre = centre_of_excitation(rates, positions, active_rate)
        enclosing = torus_distance(positions[rates > active_rate], centre).max(initial=0)
        examples.append((example, "bump" if bump else "none", *centre, enclosing, bump.radius if bump else 0))
        images.append(_image(rates, positions, bump, pixels).assign(example=example))

    bumps, sites = [], site_table(streams, settings.sites_per_side, 1)
    for rates, bump in fitted_trials(simulation, sites, settings.fig02.bumps, trial, threshold, pixels):
        share = share_near_peak(rates, positions, 2 * settings.network.cutoff)
        participation = participation_number(rates, settings.fig02.participation_power)
        with_empty = fitted(simulation, threshold, pixels, skip_empty=False) or bump
        gap = torus_distance(centre_of_excitation(rates, positions, active_rate), (bump.x, bump.y))
        bumps.append((bump.radius, (rates > active_rate).sum(), participation, share, with_empty.radius, gap))
    return {
        "bumps": pd.DataFrame(bumps, columns=_BUMP_COLUMNS, dtype=float),
        "examples": pd.DataFrame(examples, columns=_EXAMPLE_COLUMNS),
        "pixels": pd.concat(images),
    }


def _image(rates: Array, positions: Array, bump: Bump | None, pixels: int) -> pd.DataFrame:
    means, counts = pixel_image(rates, positions, pixels)
    points = (np.indices(means.shape).reshape(2, -1).T + 0.5) / pixels
    return pd.DataFrame(points, columns=["x", "y"]).assign(
        neurons=counts.ravel(),
        rate_percent=100 * means.ravel() / means.max(),
        fit_percent=100 * bump.rates_at(points) / bump.height if bump else 0.0,
    )
