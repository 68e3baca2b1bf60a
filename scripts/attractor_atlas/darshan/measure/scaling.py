"""How the main computations grow with the number of neurons and of trained points."""

from collections.abc import Callable

import numpy as np

from attractor_atlas.darshan import dynamics
from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import open_loop_gains
from attractor_atlas.darshan.network import Reservoir, draw_disorder
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.stepping import simulate
from attractor_atlas.darshan.training import train
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table

Work = Callable[[], object]
_STATES = 6


def run(settings: Settings, streams: Streams) -> Tables:
    ring, neurons, samples = Curve(settings.amplitude), settings.neurons, settings.samples
    reservoirs = {
        size: Reservoir(draw_disorder(streams.own(size), size), settings.heterogeneity)
        for size in (neurons, 10 * neurons)
    }

    def training(size: int, count: int = samples) -> Work:
        return lambda: train(reservoirs[size], ring.points(half_phases(count)), check=False)

    def bumps(size: int) -> np.ndarray:
        return ring.points(half_phases(2 * _STATES)) @ reservoirs[size].feedback.T

    def closed_loop(size: int) -> Work:
        network = untrained_ring(reservoirs[size], ring.amplitude)
        return lambda: dynamics.simulate(network, bumps(size), duration=30)

    def trajectory(size: int) -> Work:
        network = untrained_ring(reservoirs[size], ring.amplitude)
        return lambda: simulate(network, bumps(size)[0], 5, noise=0.01, rng=0)

    def outliers(size: int) -> Work:
        network = untrained_ring(reservoirs[size], ring.amplitude)
        return lambda: open_loop_gains(network, bumps(size), network.readout)[0].outliers()

    train(reservoirs[10 * neurons], ring.points(half_phases(4)), tolerance=0.5, check=False)  # compiles
    kernels = [
        Kernel("training", "neurons", neurons, training, 100),
        Kernel("training", "trained points", samples, lambda count: training(neurons, count), 10),
        Kernel("closed loop", "neurons", neurons, closed_loop, 100),
        Kernel("simulate", "neurons", neurons, trajectory, 100),
        Kernel("outliers", "neurons", neurons, outliers, 100),
    ]
    return scaling_table("darshan", kernels)
