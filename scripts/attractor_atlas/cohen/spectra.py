"""The Jacobian at a stored pattern (Eq 5), and what its full spectrum says."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.numerics.arrays import Array, checked_array, checked_square

STABLE_BELOW = -1e-6
"""A pattern is stable if its abscissa is below this. Exact zeros occur, and are not stable."""


class NamedEigenvalues(NamedTuple):
    """The empirical counterparts of λ_bulk, λ_ave and λ_mem."""

    bulk: complex
    average: complex
    memory: complex


def jacobian(weights: ArrayLike, pattern: ArrayLike, activation: Activation) -> Array:
    """J = -I + diag(d(r)) W."""
    weights = checked_square("weights", weights)
    pattern = checked_array("pattern", pattern, (len(weights),))
    return activation.slope(pattern)[:, None] * weights - np.eye(len(weights))


def abscissae(weights: ArrayLike, patterns: ArrayLike, activation: Activation) -> Array:
    """The largest real part of the spectrum of J, at each column of `patterns`."""
    weights = checked_square("weights", weights)
    slopes = activation.slope(checked_array("patterns", patterns, (len(weights), None)))
    largest = []
    for slope in slopes.T:
        active = np.flatnonzero(slope)  # a silent neuron only adds the eigenvalue -1
        block = slope[active, None] * weights[np.ix_(active, active)]
        largest.append(np.linalg.eigvals(block).real.max(initial=0) - 1)
    return np.array(largest)


def named_eigenvalues(matrix: Array, pattern: Array) -> NamedEigenvalues:
    """Those with eigenvectors nearest the uniform vector (Eq 24) and the pattern; and the rightmost other."""
    values, vectors = np.linalg.eig(matrix)
    upper = values.imag >= 0  # one of each conjugate pair
    values, vectors = values[upper], vectors[:, upper]
    average = _projections(vectors, np.ones(len(pattern))).argmax()
    memory = _projections(vectors - vectors.mean(axis=0), pattern - pattern.mean()).argmax()
    others = np.delete(values, [average, memory])
    return NamedEigenvalues(others[others.real.argmax()], values[average], values[memory])


def asymmetry_index(weights: ArrayLike) -> float:
    """|W_asym| / (|W_sym| + |W_asym|)."""
    weights = checked_square("weights", weights)
    odd, even = np.linalg.norm(weights - weights.T), np.linalg.norm(weights + weights.T)
    return float(odd / (odd + even)) if odd else 0.0


def non_normality_index(matrix: ArrayLike) -> float:
    """Henrici's √(|J|² - Σ|λ|²) / |J|."""
    matrix = checked_square("matrix", matrix)
    total = np.sum(matrix**2)
    return (
        float(np.sqrt(max(0, 1 - np.sum(np.abs(np.linalg.eigvals(matrix)) ** 2) / total))) if total else 0.0
    )


def _projections(vectors: Array, target: Array) -> Array:
    """The squared length of `target` projected on the span of each column's real and imaginary parts."""
    planes = np.stack([vectors.real.T, vectors.imag.T], axis=1)
    overlaps = planes @ target
    inverse = np.linalg.pinv(planes @ planes.transpose(0, 2, 1), hermitian=True)
    return np.einsum("ki,kij,kj->k", overlaps, inverse, overlaps)
