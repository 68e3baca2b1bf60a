"""Guessing open-loop states from others nearby. x(z) is smooth and odd, so a good guess saves most sweeps."""

import numpy as np

from attractor_atlas.numerics.arrays import Array

_WIDTH = 1.0  # in z, over which φ bends
_RIDGE = 1e-13


def spread_out(points: Array, count: int) -> Array:
    """An order of all the points in which each of the first `count` is the farthest from those before it."""
    gaps, first = np.linalg.norm(points, axis=1), []
    for _ in range(min(count, len(points))):
        first.append(index := int(gaps.argmax()))
        for image in (points[index], -points[index]):
            gaps = np.minimum(gaps, np.linalg.norm(points - image, axis=1))
        gaps[index] = -1
    return np.concatenate([first, np.flatnonzero(gaps >= 0)])


def interpolation_weights(known: Array, wanted: Array) -> Array:
    """The matrix that takes an odd function's values at the known points to those at the wanted ones."""
    system = _odd_kernel(known, known) + _RIDGE * np.eye(len(known))
    return np.linalg.solve(system, _odd_kernel(known, wanted)).T


def _odd_kernel(first: Array, second: Array) -> Array:
    near, far = (
        np.sum((first[:, None] - image) ** 2, axis=2) / (2 * _WIDTH**2) for image in (second, -second)
    )
    return np.exp(-near) - np.exp(-far)
