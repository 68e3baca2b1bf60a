"""The experiments that the paper reports in words: erasure, two stimuli, random starts, other weights."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from attractor_atlas.natale.model import rate_of_change
from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import Trial, stimulus_current
from attractor_atlas.natale.reference import integrate
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import (
    first_sites,
    fresh_chain,
    new_simulation,
    selected,
)
from attractor_atlas.natale.simulations.shapes import share_near_peak
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, candidates: pd.DataFrame) -> Tables:
    trial, threshold, counts = Trial(**vars(settings.trial)), settings.active_threshold, settings.fig01
    simulation = new_simulation(
        streams, selected(candidates), settings.network, settings.dynamics, settings.tolerance
    )
    simulation.prepare(trial, settings.relaxation)
    points, reach = streams.own("sites").random((counts.probes, 2)), 2 * settings.network.cutoff
    apart = np.stack([points, (points + counts.separation) % 1], axis=1)
    erasures = [_erase(simulation, pair, trial, threshold) for pair in apart]
    pairs = [_stimulate_twice(simulation, pair, trial, reach) for pair in apart]
    speeds = [
        _relax_from_random(simulation, streams.own("start", start), settings.relaxation)
        for start in range(counts.random_starts)
    ]
    sites = first_sites(streams, settings.sites_per_side, counts.distribution_trials)
    chains = []
    for name, network in _redrawn(simulation.network, streams.own("weights")):
        other = Simulation(network, simulation.dynamics, tolerance=settings.tolerance)
        chains.append(
            fresh_chain(other, sites, trial, settings.relaxation, threshold).assign(distribution=name)
        )
    return {
        "erasures": pd.DataFrame(erasures, columns=["left", "left_without_stimulus"]),
        "pairs": pd.DataFrame(pairs, columns=["share_during", "share_after"]),
        "starts": pd.DataFrame({"speed": speeds}),
        "distribution_trials": pd.concat(chains),
    }


def _erase(simulation: Simulation, pair: Array, trial: Trial, threshold: float) -> list[float]:
    """The highest rate left in a bump at Δt, in units of a: with a stimulus far away, and with none."""
    old, mean_rate = simulation.stimulate(pair[0], trial), simulation.dynamics.mean_rate
    left = []
    for amplitude in (trial.amplitude, 0):
        simulation.rates = old
        brief = replace(trial, amplitude=amplitude, duration=trial.stimulus_duration)
        rates = simulation.stimulate(pair[1], brief)
        left.append(rates[old >= min(threshold * mean_rate, old.max())].max() / mean_rate)
    return left


def _stimulate_twice(simulation: Simulation, pair: Array, trial: Trial, reach: float) -> list[float]:
    """The share of all activity near the peak, at Δt and at T, with stimuli at two distant sites at once."""
    network, switch = simulation.network, trial.stimulus_duration
    current = stimulus_current(network.positions, pair, trial).max(axis=0)
    simulation.rates = during = integrate(
        network, simulation.rates, switch, current, simulation.dynamics
    ).rates[-1]
    after = simulation.relax(trial.duration - switch)
    return [share_near_peak(rates, network.positions, reach) for rates in (during, after)]


def _relax_from_random(simulation: Simulation, rng: np.random.Generator, relaxation: float) -> float:
    """Σ|dr/dt| / aN after the relaxation, from random rates that sum to aN."""
    network, dynamics = simulation.network, simulation.dynamics
    total_rate = dynamics.mean_rate * network.neurons
    simulation.rates = total_rate * rng.dirichlet(np.ones(network.neurons))
    change = rate_of_change(simulation.relax(relaxation), network.weights, 0.0, dynamics)
    return np.abs(change).sum() / total_rate


def _redrawn(network: Network, rng: np.random.Generator) -> Iterator[tuple[str, Network]]:
    """The same synapses, with weights of the same mean from each distribution."""
    yield "lognormal", network
    count = network.weights.nnz
    for name, draws in {
        "uniform": rng.uniform(0, 2, count),
        "exponential": rng.exponential(1, count),
    }.items():
        weights = network.weights.copy()
        weights.data = draws * network.weights.sum() / max(count, 1)
        yield name, Network(network.positions, weights)
