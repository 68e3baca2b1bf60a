"""How the cost of each kernel grows."""

import warnings
from collections.abc import Callable
from functools import partial

import numpy as np

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.geometry import curvature_traces
from attractor_atlas.can.linearisation import bulk_eigenvalues
from attractor_atlas.can.simulations.networks import gated_network
from attractor_atlas.can.smooth import smooth_samples
from attractor_atlas.can.stepping import simulate
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table

Work = Callable[[], object]
_GAIN = 2


def run(streams: Streams) -> Tables:
    rng = streams.own()
    kernels = [
        Kernel("2000 Euler steps, binary gates", "neurons", 100, partial(_binary, rng), 100),
        Kernel("simulate: 200 steps with noise", "neurons", 100, partial(_noisy, rng), 100),
        Kernel("50 Euler steps, logistic gates", "neurons", 1000, partial(_logistic, rng), 100),
        Kernel("eigenvalues of the bulk", "neurons", 500, partial(_eigenvalues, rng), 1000),
        Kernel("traces of the curvature, N = 1000", "normals", 200, partial(_curvature, rng), 10),
        Kernel("control: 50 plain products J x", "neurons", 1000, partial(_plain_products, rng), 100),
    ]
    return scaling_table("can", kernels)


def _binary(rng: np.random.Generator, neurons: int) -> Work:
    network, state = gated_network(rng, neurons, _GAIN), rng.standard_normal(neurons)
    return lambda: settle(network, state, time_step=0.05, tolerance=0, duration=100)


def _noisy(rng: np.random.Generator, neurons: int) -> Work:
    network, state = gated_network(rng, neurons, _GAIN), rng.standard_normal(neurons)
    return partial(simulate, network, state, 10, noise=0.01, rng=0)


def _logistic(rng: np.random.Generator, neurons: int) -> Work:
    coupling, gating = (gaussian_matrix(rng, neurons).astype(np.float32) for _ in "JW")
    samples = partial(smooth_samples, coupling, gating, rng.standard_normal((1, neurons)))
    return lambda: list(samples(gains=[_GAIN], steepness=50, duration=5, time_step=0.1, every=10))


def _eigenvalues(rng: np.random.Generator, neurons: int) -> Work:
    return partial(bulk_eigenvalues, gated_network(rng, neurons, _GAIN), rng.standard_normal(neurons))


def _curvature(rng: np.random.Generator, normals: int) -> Work:
    warnings.filterwarnings("ignore", "this state is not a fixed point")  # the cost is the same
    network, state = gated_network(rng, 1000, _GAIN), rng.standard_normal(1000)
    weights = rng.standard_normal((normals, network.active(state).sum()))
    return partial(curvature_traces, network, state, weights)


def _plain_products(rng: np.random.Generator, neurons: int) -> Work:
    """BLAS alone, to show what leaving the cache costs on this machine."""
    matrix, vector = gaussian_matrix(rng, neurons).astype(np.float32), np.ones(neurons, np.float32)
    return lambda: [matrix @ vector for _ in range(50)]
