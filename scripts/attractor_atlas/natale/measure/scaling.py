"""How the main kernels grow. More neurons come at the same ξ/λ, ρ/λ and total rate: a larger plane."""

import math
from collections.abc import Callable

import numpy as np

from attractor_atlas.natale.information import centre_labels, mutual_information
from attractor_atlas.natale.model import Dynamics
from attractor_atlas.natale.network import Network, random_network
from attractor_atlas.natale.protocol import Trial, stimulus_current
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.stepping import simulate
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table

_TRIALS = 1000
Work = Callable[[], object]


def run(settings: Settings, streams: Streams) -> Tables:
    usual, trials = settings.network.neurons, settings.fig03.passes * settings.sites_per_side**2

    def network(neurons: int) -> Network:
        return random_network(
            streams.own(), neurons, cutoff=settings.network.cutoff * math.sqrt(usual / neurons)
        )

    def chain(neurons: int, count: int) -> Work:
        dynamics = Dynamics(mean_rate=settings.dynamics.mean_rate * usual / neurons)
        trial = Trial(patch_radius=settings.trial.patch_radius * math.sqrt(usual / neurons))
        simulation, sites = Simulation(network(neurons), dynamics), streams.own("sites").random((count, 2))
        simulation.prepare(trial)
        return lambda: simulation.centres(sites, trial)

    def course(neurons: int) -> Work:
        dynamics = Dynamics(mean_rate=settings.dynamics.mean_rate * usual / neurons)
        drawn, trial = (
            network(neurons),
            Trial(patch_radius=settings.trial.patch_radius * math.sqrt(usual / neurons)),
        )
        drive = stimulus_current(drawn.positions, (0.5, 0.5), trial)
        return lambda: simulate(
            drawn, None, 100, drive=drive, noise=0.5, rng=0, record_every=10, dynamics=dynamics
        )

    def information(count: int) -> Work:
        rng = streams.own("information")
        sites, centres = rng.integers(settings.sites_per_side**2, size=count), rng.random((count, 2))
        return lambda: mutual_information(sites, centre_labels(centres), warn=False)

    def sorting(size: int) -> float:
        return float(10 * np.log(10 * size) / np.log(size))

    kernels = [
        Kernel(
            "draw and tile a network",
            "neurons",
            usual,
            lambda size: lambda: Simulation(network(size)),
            sorting(usual),
        ),
        Kernel(f"chain of {_TRIALS} trials", "neurons", usual, lambda size: chain(size, _TRIALS), 10),
        Kernel("chain of trials", "trials", _TRIALS, lambda size: chain(usual, size), 10),
        Kernel("simulate 100τ with noise", "neurons", usual, course, 10),
        Kernel("mutual information", "trials", trials, information, sorting(trials)),
    ]
    return scaling_table("natale", kernels)
