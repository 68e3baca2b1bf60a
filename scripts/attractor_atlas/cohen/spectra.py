"""The Jacobian at a stored pattern (Eq 5), and what its full spectrum says."""

import warnings
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg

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
    """The largest real part of the spectrum of J, at each column of `patterns`.

    It warns where J cannot decide stability: if n ≤ 1, and a silent neuron sits exactly at its threshold.
    """
    weights = checked_square("weights", weights)
    patterns = checked_array("patterns", patterns, (len(weights), None))
    found = exact_abscissae(weights, activation.slope(patterns))
    if activation.exponent <= 1 and _touches_threshold(weights, patterns[:, found < 0], activation):
        warnings.warn(
            "silent neurons sit exactly at threshold, where g has no slope, so a pattern with a negative"
            " abscissa may yet be unstable; store the patterns with a margin, or test recall with simulate",
            stacklevel=2,
        )
    return found


def exact_abscissae(weights: Array, slopes: Array) -> Array:
    """The abscissa of -I + diag(d) W for each column d of `slopes`, from all eigenvalues."""
    largest: dict[bytes, float] = {}  # linear neurons have the same slopes at every dense pattern
    for slope in slopes.T:
        if slope.tobytes() not in largest:
            active = np.flatnonzero(slope)  # a silent neuron only adds the eigenvalue -1
            block = slope[active, None] * weights[active].take(active, axis=1)
            floor = 0 if len(active) < len(slope) else -np.inf
            largest[slope.tobytes()] = np.linalg.eigvals(block).real.max(initial=floor) - 1
    return np.array([largest[slope.tobytes()] for slope in slopes.T])


def named_eigenvalues(matrix: ArrayLike, pattern: ArrayLike) -> NamedEigenvalues:
    """Those with eigenvectors nearest the uniform vector (Eq 24) and the pattern; and the rightmost other."""
    matrix = checked_square("matrix", matrix)
    pattern = checked_array("pattern", pattern, (len(matrix),))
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
    """Henrici's √(|J|² - Σ|λ|²) / |J|, in the precision of the matrix."""
    matrix = checked_square("matrix", matrix)
    total = np.sum(matrix**2, dtype=float)
    normal = np.sum(np.abs(linalg.eigvals(matrix)) ** 2, dtype=float)  # scipy's keeps single precision
    return float(np.sqrt(max(0, 1 - normal / total))) if total else 0.0


def _touches_threshold(weights: Array, patterns: Array, activation: Activation) -> bool:
    """At a fixed point W r - g⁻¹(r) is θ for an active neuron, and at most θ for a silent one."""
    if patterns.all() or not patterns.any():
        return False
    voltages = activation.voltage(patterns)
    excess = weights @ patterns - voltages
    own = np.where(patterns > 0, excess, -np.inf).max(axis=1, keepdims=True)  # θ, of each that is ever active
    thresholds = np.where(np.isfinite(own), own, np.median(excess[patterns > 0]))
    return bool((excess - thresholds)[patterns == 0].max() > -1e-5 * voltages.max())


def _projections(vectors: Array, target: Array) -> Array:
    """The squared length of `target` projected on the span of each column's real and imaginary parts."""
    planes = np.stack([vectors.real.T, vectors.imag.T], axis=1)
    overlaps = planes @ target
    inverse = np.linalg.pinv(planes @ planes.transpose(0, 2, 1), hermitian=True)
    return np.einsum("ki,kij,kj->k", overlaps, inverse, overlaps)
