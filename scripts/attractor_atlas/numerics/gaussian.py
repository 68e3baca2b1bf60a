"""Averages over a standard normal variable."""

import numpy as np

from attractor_atlas.numerics.arrays import Array


def normal_grid(low: float = -10.0, high: float = 10.0, points: int = 8001) -> tuple[Array, Array]:
    """Nodes z and weights w such that w @ f(z) is the average of f.

    A uniform grid converges exponentially for smooth f, and beats Gauss-Hermite on steep or skewed ones.
    """
    nodes = np.linspace(low, high, points)
    weights = np.exp(-(nodes**2) / 2)
    return nodes, weights / weights.sum()
