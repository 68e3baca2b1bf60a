"""Points on the unit torus, the paper's plane with L = 1."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array

NO_CENTRE = -1.0
"""Both coordinates of a state with no active neuron: the paper's special value, off the plane."""


def checked_points(name: str, points: ArrayLike, shape: tuple[int | None, ...] = (None, 2)) -> Array:
    """`points` as float64 coordinates in [0, 1). They may be given in [0, 1]."""
    array = checked_array(name, points, shape).astype(float)
    if array.min() < 0 or array.max() > 1:
        raise ValueError(f"{name} must lie in the unit square; divide the coordinates by the side L")
    return array % 1


def torus_distance(first: ArrayLike, second: ArrayLike) -> Array:
    """The distance between nearest images. The last axis holds x and y, and the others broadcast.

    It is NaN to or from NO_CENTRE, which is nowhere.
    """
    start, end = checked_array("first", first), checked_array("second", second)
    if start.shape[-1:] != (2,) or end.shape[-1:] != (2,):
        raise ValueError(f"points must have a last axis of length 2, not {start.shape} and {end.shape}")
    offset = end - start
    offset -= np.rint(offset)
    is_lost = _is_nowhere(start) | _is_nowhere(end)
    return np.where(is_lost, np.nan, np.sqrt(offset[..., 0] ** 2 + offset[..., 1] ** 2))[()]


def _is_nowhere(points: Array) -> Array:
    return (points[..., 0] == NO_CENTRE) & (points[..., 1] == NO_CENTRE)
