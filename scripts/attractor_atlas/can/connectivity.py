"""The random ensembles of the coupling J and the gating matrix W.

One integer seed gives one matrix. To draw both J and W, pass the same Generator twice.
"""

import math

import numpy as np

from attractor_atlas.numerics.arrays import Array, Seed, generator, require_count, require_number


def gaussian_matrix(rng: Seed, neurons: int) -> Array:
    """Independent entries with mean 0 and variance 1/N."""
    require_count("neurons", neurons)
    return generator(rng).normal(0, 1 / math.sqrt(neurons), (neurons, neurons))


def elliptic_matrix(rng: Seed, neurons: int, symmetry: float) -> Array:
    """Entries with variance 1/N, and correlation η between J_ij and J_ji (Sec. IV A)."""
    require_number("symmetry", symmetry, at_least=-1, at_most=1)
    matrix = gaussian_matrix(rng, neurons)
    even, odd = math.sqrt(1 + symmetry), math.sqrt(1 - symmetry)
    return (even + odd) / 2 * matrix + (even - odd) / 2 * matrix.T


def diagonal_signs(rng: Seed, neurons: int) -> Array:
    """Random ±1 on the diagonal: as W, it makes each gate depend on its own unit alone."""
    require_count("neurons", neurons)
    return np.diag(generator(rng).choice([-1.0, 1.0], neurons))
