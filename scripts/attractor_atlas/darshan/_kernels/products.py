"""Products with J, or with a block of its rows, in single and in double precision.

The iterations keep Jφ in double precision and add to it the single-precision product of J with the change
in φ. The rounding error then lies seven digits below the distance moved since the last double product.
"""

from collections.abc import Callable

import numpy as np

from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array

_FEWEST_NEURONS_TO_COMPILE = 1000  # below this, loading numba costs more than it saves
_MOST_THIN_VECTORS = 192
_ROWS_PER_BLOCK = 128
_CALLS_PER_REFRESH = 128


def fastest_rate(neurons: int) -> Callable[[Array], Array]:
    """φ for the loops of a network of this size: compiled wherever its products are."""
    if neurons < _FEWEST_NEURONS_TO_COMPILE:
        return rate
    from attractor_atlas.darshan._kernels.tabulated_rate import tabulated_rate

    return tabulated_rate


def single_product(disorder: Array, vectors: Array) -> Array:
    """J times each row of `vectors`, to seven digits."""
    if disorder.shape[1] >= _FEWEST_NEURONS_TO_COMPILE and 1 < len(vectors) <= _MOST_THIN_VECTORS:
        from attractor_atlas.darshan._kernels.thin_product import thin_product

        return thin_product(disorder, vectors)
    return (disorder @ vectors.astype(np.float32, copy=False).T).T


def double_product(disorder: Array, vectors: Array) -> Array:
    """J times each row of `vectors`, to sixteen digits, without a second copy of J."""
    product = np.empty((len(vectors), len(disorder)))
    for start in range(0, len(disorder), _ROWS_PER_BLOCK):
        block = slice(start, start + _ROWS_PER_BLOCK)
        product[:, block] = vectors @ disorder[block].astype(float).T
    return product


class RunningProduct:
    """J times rows of rates that change little from one call to the next."""

    def __init__(self, disorder: Array) -> None:
        self._disorder, self._calls = disorder, 0
        self._rates = self._product = np.empty(0)

    def __call__(self, rates: Array) -> Array:
        """The product, which the next call overwrites."""
        if self._calls % _CALLS_PER_REFRESH == 0:
            self._product = double_product(self._disorder, rates)
        else:
            self._product += single_product(self._disorder, rates - self._rates)
        self._rates, self._calls = rates, self._calls + 1
        return self._product
