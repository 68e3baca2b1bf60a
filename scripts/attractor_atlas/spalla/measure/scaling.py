"""How the main computations grow."""

import math
from collections.abc import Callable

import numpy as np

from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table
from attractor_atlas.spalla.capacity import leading_overlaps
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice, random_maps
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.ring import bump_with_peak
from attractor_atlas.spalla.shooting import shoot
from attractor_atlas.spalla.stepping import simulate

Work = Callable[[], object]


def run() -> Tables:
    kernels = [
        Kernel("capacity sweep", "neurons", 1000, lambda neurons: _sweep(neurons, 2), 100),
        Kernel("capacity sweep", "loads", 15, lambda loads: _sweep(1000, loads), 10),
        Kernel("one-map network", "neurons", 1000, _one_map, _transform_growth(1000)),
        Kernel("simulate, three maps with noise", "neurons", 1000, _simulation, _transform_growth(1000)),
        Kernel("bump on a ring", "length", 60, _ring, _transform_growth(480)),
        Kernel("shot of the delayed equation", "steps", 6000, _shot, 10),
    ]
    return scaling_table("spalla", kernels)


def _transform_growth(points: int) -> float:
    return 10 * math.log(10 * points) / math.log(points)


def _sweep(neurons: int, loads: int) -> Work:
    lattice, maps = Lattice(neurons, 10), random_maps(np.random.default_rng(0), 2 * loads, neurons)
    grid, starts = range(2, 2 * loads + 1, 2), [(lattice.cue(), 50)]
    return lambda: leading_overlaps(
        lattice, maps, starts, loads=grid, asymmetries=[0, 1, 2], sparsity=0.2, compact=True
    )


def _one_map(neurons: int) -> Work:
    lattice = Lattice(neurons, 10)
    return lambda: evolve(interaction_kernel(lattice, 1), lattice.cue(), sparsity=0.2, steps=200)


def _simulation(neurons: int) -> Work:
    lattice, maps = Lattice(neurons, 10), random_maps(0, 3, neurons)
    kernel = interaction_kernel(lattice, 1)
    return lambda: simulate(lattice, kernel, lattice.cue(), 200, sparsity=0.2, maps=maps, noise=1, rng=0)


def _ring(length: int) -> Work:
    return lambda: bump_with_peak(length, 1, gain=1.5, peak=1.5)


def _shot(steps: int) -> Work:
    return lambda: shoot(-1.7, gain=1, offset=-1.8, asymmetry=0.2, shift=0.15, extent=30, step=30 / steps)
