"""Geometry on a ring or a torus."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array


def wrap(displacement: ArrayLike, period: float = 2 * np.pi) -> Array:
    """The nearest image of a displacement, in [-period/2, period/2)."""
    return (np.asarray(displacement) + period / 2) % period - period / 2
