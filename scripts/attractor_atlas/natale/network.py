"""The random geometric network on the torus (Eq 1)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.spatial import KDTree

from attractor_atlas.natale.torus import checked_points, torus_distance
from attractor_atlas.numerics.arrays import (
    Seed,
    checked_array,
    checked_square,
    generator,
    require_count,
    require_number,
)

_LARGEST_WEIGHT = 1e12  # keeps every input within float32


class Network:
    """N positions on the unit torus, and the N x N excitatory weights J_ij from j to i, dense or sparse."""

    def __init__(self, positions: ArrayLike, weights: Any) -> None:
        self.positions = checked_points("positions", positions)
        self.neurons = len(self.positions)
        matrix = weights if sparse.issparse(weights) else checked_square("weights", weights)
        if matrix.shape != (self.neurons, self.neurons):
            raise ValueError(f"weights must have a row and a column per position, not shape {matrix.shape}")
        values = checked_array("weights", sparse.csr_array(matrix).data)
        if values.min(initial=0) < 0 or values.max(initial=0) > _LARGEST_WEIGHT:
            raise ValueError(f"weights must be from 0 to {_LARGEST_WEIGHT:g}: every neuron is excitatory")
        self.weights = sparse.csr_array(matrix, dtype=float, copy=True)


def random_network(
    rng: Seed,
    neurons: int = 4096,
    *,
    cutoff: float = 0.06,
    log_mean: float = -0.702,
    log_deviation: float = 0.8752,
) -> Network:
    """Uniform positions, with independent lognormal (μ, σ) weights between neurons closer than ξ.

    Weights are drawn from the nearest pair outward, so equal generators give one realisation thinned to
    each cutoff, as Fig 5 needs, and no N x N matrix is ever formed.
    """
    require_count("neurons", neurons)
    require_number("cutoff", cutoff, at_least=0)
    require_number("log_mean", log_mean, at_least=-10, at_most=5)
    require_number("log_deviation", log_deviation, at_least=0, at_most=3)
    draws = generator(rng)
    positions = draws.random((neurons, 2))
    pairs = KDTree(positions, boxsize=1).query_pairs(cutoff, output_type="ndarray").astype(np.int32)
    pairs = pairs[np.argsort(torus_distance(positions[pairs[:, 0]], positions[pairs[:, 1]]))]
    strengths = draws.lognormal(log_mean, log_deviation, pairs.size)
    synapses = pairs.ravel(), pairs[:, ::-1].ravel()
    return Network(positions, sparse.csr_array((strengths, synapses), shape=(neurons, neurons)))
