"""The compiled integrator beside RK45 with a sparse product, each following its own chain of trials."""

from dataclasses import replace

import numpy as np

from attractor_atlas.natale.centre import centre_of_excitation, has_centre
from attractor_atlas.natale.model import rate_of_change
from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import Trial, stimulus_current
from attractor_atlas.natale.reference import end_rates
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation, site_table
from attractor_atlas.natale.stepping import simulate
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed

_SAME_BUMP = 0.005
_STEPS, _TIME_STEP = 1000, 0.1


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
    network = new_simulation(streams, 0, settings.network, settings.dynamics, settings.tolerance).network
    return benchmark_table("natale", [*comparisons, _compare_steps(network, trial)])


def _compare_steps(network: Network, trial: Trial) -> Comparison:
    """`simulate` beside the same steps in numpy, under a stimulus that moves."""
    path = np.linspace((0.2, 0.2), (0.8, 0.6), _STEPS)
    drive, start = stimulus_current(network.positions, path, trial), np.full(network.neurons, 0.02)
    constant = -np.expm1(-_TIME_STEP)

    def plain() -> Array:
        rates = start
        for current in drive:
            early = rate_of_change(rates, network.weights, current)
            guess = rates + constant * early
            late = rate_of_change(guess, network.weights, current)
            rates = guess + (1 - constant / _TIME_STEP) * (guess + late - rates - early)
        return rates

    def fast() -> Array:
        return simulate(network, start, _STEPS * _TIME_STEP, drive=drive, time_step=_TIME_STEP).states[-1]

    (expected, baseline_seconds), (found, fast_seconds) = timed(plain), timed(fast, repeats=3)
    error = np.abs(found - expected).sum() / expected.sum()
    measure = "Σ|difference of the last rates| / aN"
    return Comparison(f"simulate, {_STEPS} steps", baseline_seconds, fast_seconds, error, measure, 3)


def _compare(
    simulation: Simulation, sites: Array, trial: Trial, threshold: float
) -> tuple[float, float, float]:
    network, dynamics, start = simulation.network, simulation.dynamics, simulation.rates

    def plain() -> Array:
        rates = end_rates(network, start, sites, trial, dynamics)
        return centre_of_excitation(rates, network.positions, threshold * dynamics.mean_rate)

    expected, baseline_seconds = timed(plain)
    found, fast_seconds = timed(lambda: simulation.centres(sites, trial, threshold))
    same = (torus_distance(found, expected) < _SAME_BUMP) | ~(has_centre(found) | has_centre(expected))
    return baseline_seconds, fast_seconds, float(np.mean(same))
