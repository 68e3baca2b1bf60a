"""What the steps share: the selected network, and a chain of trials as a table."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.natale.centre import centre_of_excitation, has_centre
from attractor_atlas.natale.model import Dynamics
from attractor_atlas.natale.network import random_network
from attractor_atlas.natale.protocol import Trial, site_grid, site_order
from attractor_atlas.natale.settings import DynamicsSettings, NetworkSettings
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams

_TRIALS_PER_BLOCK = 500


def selected(candidates: pd.DataFrame) -> int:
    """The number of the network that every figure uses."""
    return int(candidates.loc[candidates["selected"], "candidate"].item())


def new_simulation(
    streams: Streams,
    candidate: int,
    network: NetworkSettings,
    dynamics: DynamicsSettings,
    tolerance: float,
    stop_early: bool = True,
    **changes: float,
) -> Simulation:
    """One candidate network at r = a, the same in every job, with `changes` to its settings."""
    parameters: dict[str, Any] = vars(network) | changes
    drawn = random_network(streams.shared("network", candidate), **parameters)
    return Simulation(drawn, Dynamics(**vars(dynamics)), tolerance=tolerance, stop_early=stop_early)


def site_table(streams: Streams, sites_per_side: int, passes: int) -> pd.DataFrame:
    """The site of each trial. Every job follows the same order, as far as it goes."""
    order = site_order(streams.shared("sites"), sites_per_side**2, passes)
    x, y = site_grid(sites_per_side)[order].T
    return pd.DataFrame({"trial": np.arange(len(order)), "site": order, "site_x": x, "site_y": y})


def first_sites(streams: Streams, sites_per_side: int, trials: int) -> pd.DataFrame:
    """The start of that order, for a shorter chain."""
    return site_table(streams, sites_per_side, math.ceil(trials / sites_per_side**2)).head(trials)


def further_candidate(network: int) -> int:
    """The number of a network of an ensemble: one that the selection never sees."""
    return -1 - network


def trial_at_cutoff(trial: Trial, cutoff: float, usual_cutoff: float, patch_follows: bool) -> Trial:
    """The trial of a sweep over ξ, which keeps either ρ or ρ/ξ."""
    return (
        replace(trial, patch_radius=trial.patch_radius * (cutoff / usual_cutoff)) if patch_follows else trial
    )


def fresh_chain(
    simulation: Simulation, sites: pd.DataFrame, trial: Trial, relaxation: float, threshold: float
) -> pd.DataFrame:
    """The whole protocol from r = a, as a table of trials."""
    simulation.rates = np.full(simulation.network.neurons, simulation.dynamics.mean_rate)
    simulation.prepare(trial, relaxation)
    return record_trials(simulation, sites, trial, [threshold])


def record_trials(
    simulation: Simulation,
    sites: pd.DataFrame,
    trial: Trial,
    thresholds: Sequence[float],
    unweighted: bool = False,
) -> pd.DataFrame:
    """A row for each trial and threshold. The outcome is `bump`, or `none` with x = y = NO_CENTRE.

    `unweighted` adds the plain mean position of the active neurons, as `plain_x` and `plain_y`.
    """
    points = sites[["site_x", "site_y"]].to_numpy()
    positions, mean_rate = simulation.network.positions, simulation.dynamics.mean_rate
    centres: dict[float, list[np.ndarray]] = {threshold: [] for threshold in thresholds}
    speeds, plain = [], []
    for start in progress(range(0, len(points), _TRIALS_PER_BLOCK), "natale trials"):
        for ends in simulation.end_states(points[start : start + _TRIALS_PER_BLOCK], trial):
            speeds.append(ends.speeds)
            for threshold, found in centres.items():
                found.append(centre_of_excitation(ends.rates, positions, threshold * mean_rate))
            if unweighted:
                plain.append(
                    centre_of_excitation(ends.rates, positions, thresholds[0] * mean_rate, weighted=False)
                )
    sites = sites.assign(speed=np.concatenate(speeds))
    if unweighted:
        sites[["plain_x", "plain_y"]] = np.concatenate(plain)
    return pd.concat(
        _outcomes(sites, threshold, np.concatenate(found)) for threshold, found in centres.items()
    )


def _outcomes(sites: pd.DataFrame, threshold: float, centres: np.ndarray) -> pd.DataFrame:
    outcome = np.where(has_centre(centres), "bump", "none")
    return sites.assign(threshold=threshold, outcome=outcome, x=centres[:, 0], y=centres[:, 1])
