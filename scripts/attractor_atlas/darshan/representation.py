"""Statistics of the tuning curves. `rates` has a row for each point of a whole manifold."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, checked_square, require_count


def whole_manifold(half: ArrayLike) -> Array:
    """States, rates or points on half of a curve, followed by their negatives on the other half."""
    values = checked_array("half", half, (None, None))
    return np.concatenate([values, -values])


def principal_axes(rates: ArrayLike, count: int = 3) -> Array:
    """The leading principal components, as columns scaled so that `rates @ axes` is of order 1.

    Signs, and rotations among components of equal variance, are fixed by the first rows of `rates`.
    """
    values = checked_array("rates", rates, (None, None))
    require_count("count", count)
    if count > min(values.shape):
        raise ValueError(f"rates of shape {values.shape} have fewer than {count} components")
    axes, sizes, _ = np.linalg.svd(values.T, full_matrices=False)
    starts = np.flatnonzero(sizes[1:] < (1 - 1e-6) * sizes[:-1]) + 1
    for group in np.split(np.arange(len(sizes)), starts):
        if group[0] < count:
            rotation, triangle = np.linalg.qr((values @ axes[:, group]).T)
            axes[:, group] = axes[:, group] @ rotation * np.where(np.diag(triangle) < 0, -1, 1)
    return axes[:, :count] / np.sqrt(values.shape[1])


def variance_explained(rates: ArrayLike) -> Array:
    """The share of the variance in each principal component."""
    variances = np.linalg.svd(checked_array("rates", rates, (None, None)), compute_uv=False) ** 2
    return variances / variances.sum()


def first_harmonics(rates: ArrayLike) -> Array:
    """⟨φ exp(iγ)⟩ of each neuron, over evenly spaced phases from 0 (Eq 52).

    Its modulus is the selectivity index, and its argument the preferred phase.
    """
    values = checked_array("rates", rates, (None, None))
    phases = 2 * np.pi * np.arange(len(values)) / len(values)
    return (np.cos(phases) @ values + 1j * (np.sin(phases) @ values)) / len(values)


def population_rate(rates: ArrayLike) -> Array:
    """The root mean square rate at each point, over that on the whole manifold (Eq 9)."""
    squares = np.mean(checked_array("rates", rates, (None, None)) ** 2, axis=1)
    return np.sqrt(squares / squares.mean())


def correlation_matrix(rates: ArrayLike) -> Array:
    """C(ψ, ψ′) = ⟨φ(ψ) φ(ψ′)⟩ over the neurons (Eq 46)."""
    values = checked_array("rates", rates, (None, None))
    return values @ values.T / values.shape[1]


def distance_from_circulant(matrix: ArrayLike) -> float:
    """The norm of what averaging along the wrapped diagonals removes, relative to that of the matrix."""
    square = checked_square("matrix", matrix)
    aligned = np.array([np.roll(row, -index) for index, row in enumerate(square)])
    return float(np.linalg.norm(aligned - aligned.mean(axis=0)) / np.linalg.norm(square))


def count_clusters(points: Array, distance: float) -> int:
    """How many of the points, given as rows, remain when each removes the later ones within `distance`."""
    count = 0
    while len(points):
        points, count = points[np.linalg.norm(points - points[0], axis=1) > distance], count + 1
    return count
