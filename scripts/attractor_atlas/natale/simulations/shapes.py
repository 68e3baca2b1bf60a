"""What the steps that fit bumps share."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.natale.bump_fit import Bump, FitError, fit_bump
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress


def share_near_peak(rates: Array, positions: Array, reach: float) -> float:
    """The share of all activity within `reach` of the most active neuron."""
    return rates[torus_distance(positions, positions[rates.argmax()]) < reach].sum() / rates.sum()


def fitted(simulation: Simulation, threshold: float, pixels: int, skip_empty: bool = True) -> Bump | None:
    """The Gaussian of the present state, if it has an active neuron. `threshold` is in units of a."""
    active_rate = threshold * simulation.dynamics.mean_rate
    with explained(FitError, "natale", "Raise `pixels` if a bump spans only one or two."):
        return fit_bump(
            simulation.rates, simulation.network.positions, active_rate, pixels, skip_empty=skip_empty
        )


def fitted_trials(
    simulation: Simulation, sites: pd.DataFrame, count: int, trial: Trial, threshold: float, pixels: int
) -> Iterator[tuple[Array, Bump]]:
    """Runs `count` trials, and yields the rates and the fit of those that leave a bump."""
    for site in progress(np.resize(sites[["site_x", "site_y"]].to_numpy(), (count, 2)), "natale fits"):
        rates = simulation.stimulate(site, trial)
        if bump := fitted(simulation, threshold, pixels):
            yield rates, bump
