"""Products with J, or with a block of its rows, in single and in double precision.

The iterations keep Jφ in double precision and add to it the single-precision product of J with the change
in φ. The rounding error then lies seven digits below the distance moved since the last double product.
"""

import numpy as np

from attractor_atlas.numerics.arrays import Array

_FEWEST_NEURONS_TO_COMPILE = 1000  # below this, loading numba costs more than it saves
_MOST_THIN_VECTORS = 96
_ROWS_PER_BLOCK = 128


def single_product(disorder: Array, vectors: Array) -> Array:
    """J times each row of `vectors`, to seven digits."""
    if disorder.shape[1] >= _FEWEST_NEURONS_TO_COMPILE and 1 < len(vectors) <= _MOST_THIN_VECTORS:
        from attractor_atlas.darshan.thin_product import thin_product

        return thin_product(disorder, vectors)
    return (disorder @ vectors.astype(np.float32, copy=False).T).T


def double_product(disorder: Array, vectors: Array) -> Array:
    """J times each row of `vectors`, to sixteen digits, without a second copy of J."""
    product = np.empty((len(vectors), len(disorder)))
    for start in range(0, len(disorder), _ROWS_PER_BLOCK):
        block = slice(start, start + _ROWS_PER_BLOCK)
        product[:, block] = vectors @ disorder[block].astype(float).T
    return product
