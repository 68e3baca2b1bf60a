"""The compiled integrator beside RK45 with a sparse product, each following its own chain of trials."""

from dataclasses import replace

import numpy as np

from attractor_atlas.natale.centre import centre_of_excitation, has_centre
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.reference import end_rates
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, site_table
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed

_SAME_BUMP = 0.005


def run(settings: Settings, streams: Streams) -> Tables:
    trial = Trial(**vars(settings.trial))
    sites = site_table(streams, settings.sites_per_side, 1)[["site_x", "site_y"]].to_numpy()
    cases = [
        ("default parameters", settings.network.cutoff, trial, 200, 200),
        ("cutoff 0.02", 0.02, trial, 50, 50),
        ("cutoff 0.11", 0.11, trial, 25, 50),
        ("patch radius 16 spacings", settings.network.cutoff, replace(trial, patch_radius=0.25), 25, 25),
    ]
    comparisons = []
    for name, cutoff, protocol, count, floor in cases:
        simulation = new_simulation(
            streams, 0, settings.network, settings.dynamics, settings.tolerance, cutoff=cutoff
        )
        simulation.prepare(protocol, settings.relaxation)
        measured = _compare(simulation, sites[:count], protocol, settings.active_threshold)
        measure = f"share of trials that end within {_SAME_BUMP} L of each other"
        comparisons.append(Comparison(f"{count} trials, {name}", *measured, measure, floor))
    return benchmark_table("natale", comparisons)


def _compare(
    simulation: Simulation, sites: Array, trial: Trial, threshold: float
) -> tuple[float, float, float]:
    network, dynamics, start = simulation.network, simulation.dynamics, simulation.rates

    def plain() -> Array:
        rates = end_rates(network, start, sites, trial, dynamics)
        return centre_of_excitation(rates, network.positions, threshold * dynamics.mean_rate)

    expected, baseline_seconds = timed(plain)
    found, fast_seconds = timed(lambda: simulation.centres(sites, trial, threshold))
    same = (torus_distance(found, expected) < _SAME_BUMP) & (has_centre(found) == has_centre(expected))
    return baseline_seconds, fast_seconds, float(np.mean(same))
