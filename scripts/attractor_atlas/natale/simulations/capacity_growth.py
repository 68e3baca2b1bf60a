"""A chain of trials at each number of neurons, for three readings of what stays fixed as it grows."""

import math
from dataclasses import replace
from typing import Any

import pandas as pd

from attractor_atlas.natale.model import Dynamics
from attractor_atlas.natale.network import random_network
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
)
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    usual_trial, usual_dynamics = Trial(**vars(settings.trial)), Dynamics(**vars(settings.dynamics))
    sites = first_sites(streams, settings.sites_per_side, settings.capacity.trials)

    def chain(neurons: int, of_cutoff: float, of_rest: float) -> pd.DataFrame:
        """With ξ scaled by one factor; and ρ, the rounding of a centre and √a by the other."""
        sizes: dict[str, Any] = {"neurons": neurons, "cutoff": of_cutoff * settings.network.cutoff}
        drawn = random_network(streams.own(neurons), **vars(settings.network) | sizes)
        dynamics = replace(usual_dynamics, mean_rate=of_rest**2 * usual_dynamics.mean_rate)
        trial = replace(usual_trial, patch_radius=of_rest * usual_trial.patch_radius)
        simulation = Simulation(drawn, dynamics, tolerance=settings.sweep_tolerance)
        trials = fresh_chain(simulation, sites, trial, settings.relaxation, settings.active_threshold)
        return trials.assign(neurons=neurons, cells=max(1, round(10**settings.decimals / of_rest)))

    chains = []
    for neurons in settings.capacity.neurons:
        shrink = math.sqrt(settings.network.neurons / neurons)
        readings = {"nothing": (1.0, 1.0), "cutoff": (shrink, 1.0), "everything": (shrink, shrink)}
        distinct = {factors: chain(neurons, *factors) for factors in set(readings.values())}
        chains += [distinct[factors].assign(scaled=scaled) for scaled, factors in readings.items()]
    return {"trials": pd.concat(chains)}
