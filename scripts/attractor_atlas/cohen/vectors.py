"""Compiled vector arithmetic in either precision, for use inside kernels."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


@kernel(fastmath=True, cached=False)
def dot(first: Array, second: Array) -> np.floating:
    """`first @ second`, summed in their own precision."""
    total = first.dtype.type(0)
    for at in range(len(first)):
        total += first[at] * second[at]
    return total


@kernel(fastmath=True, cached=False)
def add_multiple(total: Array, factor: np.floating, vector: Array) -> None:
    """`total += factor * vector`, with no temporary."""
    for at in range(len(total)):
        total[at] += factor * vector[at]
