"""Spectral abscissae by Arnoldi's method in single precision, many patterns at a time.

Shift-invert steps resolve the eigenvalues nearest zero, which plain steps miss when the bulk trails far to
the left. Plain steps find an outlier far to the right, which shift-invert steps miss. So both are taken.
"""

import warnings
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.lapack import sgetrf

from attractor_atlas.cohen._kernels.vectors import (
    add_four_multiples,
    add_multiple,
    dot,
    row_combinations,
    row_products,
)
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import FactoredWeights
from attractor_atlas.cohen.spectra import STABLE_BELOW, exact_abscissae
from attractor_atlas.numerics.arrays import Array, checked_array, checked_square
from attractor_atlas.numerics.compiled import kernel

_SHIFT = 0.01
_INVERTED_STEPS, _PLAIN_STEPS = 16, 8
_FAR = 0.1  # shift-invert steps resolve eigenvalues this near zero; further right, plain ones are believed
_ROUNDING = 1e-5  # of single precision: nearer to zero, an estimate cannot show stability
_SMALL_BLOCK = 32  # up to here all eigenvalues cost no more
_LOW_RANK = 0.7  # the load up to which the factors of W are cheaper than W
_BATCH = 8
_NO_MATRIX = np.empty((0, 0), np.float32)
_NO_FACTORS = np.empty((0, 0, 0), np.float32), np.empty((0, 0), np.int32)


def estimate_abscissae(
    weights: ArrayLike | FactoredWeights, slopes: ArrayLike, activation: Activation | None = None
) -> Array:
    """The abscissa of -I + diag(d) W for each column d of `slopes`; of the patterns, given an `activation`.

    It is good for signs, and for values near zero. Where its tests disagree, all eigenvalues decide.
    """
    if not isinstance(weights, FactoredWeights):
        weights = checked_square("weights", weights)
    neurons = len(weights.left if isinstance(weights, FactoredWeights) else weights)
    slopes = checked_array("slopes", slopes, (neurons, None))
    if activation is not None:
        slopes = activation.slope(slopes)
    elif (slopes < 0).any():
        raise ValueError("slopes must not be negative")
    elif _is_stored(weights, slopes[:, 0]):
        warnings.warn("these slopes look like stored patterns; pass their activation too", stacklevel=2)
    return abscissae_at_slopes(weights, slopes)


def abscissae_at_slopes(weights: Array | FactoredWeights, slopes: Array) -> Array:
    """`estimate_abscissae` without its checks of the arguments."""
    if isinstance(weights, FactoredWeights) and len(weights.right) > _LOW_RANK * len(weights.left):
        weights = weights.matrix()
    # √D W √D has the same spectrum as D W, and is closer to normal.
    scales = np.sqrt(slopes.T).astype(np.float32, order="C")
    is_large = np.count_nonzero(scales, axis=1) > _SMALL_BLOCK
    found = np.full(len(scales), np.nan)
    if is_large.any() and isinstance(weights, FactoredWeights):
        found[is_large] = _verdicts(*_low_rank_tests(weights, scales[is_large]))
    elif is_large.any():
        found[is_large] = _verdicts(*_full_tests(_matrix(weights), scales[is_large]))
    if (undecided := np.isnan(found)).any():
        found[undecided] = exact_abscissae(_matrix(weights), slopes[:, undecided])
    return found


def _verdicts(inverted: Array, plain: Array, is_odd: Array) -> Array:
    """NaN where in doubt. `is_odd` says that an odd number of real eigenvalues lie beyond the shift."""
    ritz = np.linalg.eigvals(inverted)
    # A Ritz value of exactly 0 stands for a direction that an exhausted Krylov space never reached.
    near = (_SHIFT - 1 / np.where(ritz == 0, 1e-30, ritz)).real.max(axis=1)
    far = np.linalg.eigvals(plain).real.max(axis=1) - 1
    is_doubted = (near < STABLE_BELOW) & (is_odd | (far > _FAR) | (near > -_ROUNDING))
    is_far = (far > near + _FAR) | (far > 0) & (near > far + _FAR)
    return np.where(is_doubted, np.nan, np.where(is_far, far, near))


def _low_rank_tests(weights: FactoredWeights, scales: Array) -> tuple[Array, ...]:
    """Eq 19 is a diagonal plus rank P, so by Woodbury's identity a P x P factorisation is enough."""
    left, right = weights.left.T.astype(np.float32, order="C"), weights.right.astype(np.float32, order="C")
    start, correction, parts = _start(scales.shape[1]), weights.correction.astype(np.float32), []
    for first in range(0, len(scales), _BATCH):
        batch = scales[first : first + _BATCH]
        own = -(batch**2) * correction
        inverse = 1 / (1 + _SHIFT - own)
        cores = np.array([(left * factors) @ right.T for factors in -(batch**2) * inverse])
        pivots, is_odd = _factorise(cores, 1)
        inverted = _arnoldi(inverse, batch * inverse, left, cores, pivots, right, start, _INVERTED_STEPS)
        plain = _arnoldi(own, batch, left, *_NO_FACTORS, right, start, _PLAIN_STEPS)
        parts.append((inverted, plain, (is_odd + (inverse < 0).sum(axis=1)) % 2 == 1))
    return tuple(map(np.concatenate, zip(*parts, strict=True)))


def _full_tests(weights: Array, scales: Array) -> tuple[Array, ...]:
    single, parts = weights.astype(np.float32, order="C"), []
    for scale in scales:
        active = scale.nonzero()[0]  # a silent neuron only adds the eigenvalue -1
        block = single if len(active) == len(single) else single[active].take(active, axis=1)
        shifted = (block * -scale[active, None])[None]
        shifted *= scale[active]
        pivots, is_odd = _factorise(shifted, 1 + _SHIFT)
        ones, start = np.ones((1, len(active)), np.float32), _start(len(active))
        inverted = _arnoldi(0 * ones, ones, _NO_MATRIX, shifted, pivots, _NO_MATRIX, start, _INVERTED_STEPS)
        parts.append((inverted, is_odd))
    inverted, is_odd = map(np.concatenate, zip(*parts, strict=True))
    plain = _arnoldi(0 * scales, scales, _NO_MATRIX, *_NO_FACTORS, single, _start(len(single)), _PLAIN_STEPS)
    return inverted, plain, is_odd


def _factorise(matrices: Array, shift: float) -> tuple[Array, Array]:
    """LU of each (matrix + shift I)ᵀ, in place. Gives the pivots, and whether each determinant is < 0."""
    diagonals = np.einsum("kii->ki", matrices)
    diagonals += shift
    pivots = np.array([sgetrf(matrix.T, overwrite_a=True)[1] for matrix in matrices], np.int32)
    return pivots, ((diagonals < 0) ^ (pivots != np.arange(pivots.shape[1]))).sum(axis=1) % 2 == 1


def _matrix(weights: Array | FactoredWeights) -> Array:
    return weights.matrix() if isinstance(weights, FactoredWeights) else weights


def _is_stored(weights: Array | FactoredWeights, column: Array) -> bool:
    """At a fixed point the input of the active neurons rises with their rate. By chance it hardly can."""
    if isinstance(weights, FactoredWeights):
        inputs = weights.left @ (weights.right @ column) - weights.correction * column
    else:
        inputs = weights @ column - weights.diagonal() * column
    rates, places = np.unique(column, return_index=True)
    return len(rates) > 10 and bool((np.diff(inputs[places[rates > 0]]) > 0).all())


@cache
def _start(size: int) -> Array:
    vector = np.random.default_rng(0).standard_normal(size)  # any generic vector will do
    return (vector / np.linalg.norm(vector)).astype(np.float32)


@kernel(fastmath=True)
def _arnoldi(
    own: Array,
    outer: Array,
    left: Array,
    factors: Array,
    pivots: Array,
    right: Array,
    start: Array,
    steps: int,
) -> Array:
    """The Hessenberg matrix of diag(own) + diag(outer) leftᵀ F⁻¹ right diag(outer), for each row of `own`.

    F is given by its `factors` and `pivots`. An empty matrix stands for the identity.
    """
    count, size = own.shape
    basis = np.empty((count, steps + 1, size), np.float32)
    hessenbergs, scaled = np.zeros((count, steps, steps)), np.empty((count, size), np.float32)
    for at in range(count):
        for i in range(size):
            basis[at, 0, i] = start[i]
    for step in range(steps):
        for at in range(count):
            for i in range(size):
                scaled[at, i] = outer[at, i] * basis[at, step, i]
        images = row_products(scaled, right) if len(right) else scaled
        for at in range(len(factors)):
            _solve(factors[at], pivots[at], images[at])
        if len(left):
            images = row_combinations(images, left)
        for at in range(count):
            latest, following = basis[at, step], basis[at, step + 1]
            for i in range(size):
                following[i] = own[at, i] * latest[i] + outer[at, i] * images[at, i]
            _orthogonalise(basis[at], hessenbergs[at], step)
    return hessenbergs


@kernel(fastmath=True)
def _orthogonalise(basis: Array, hessenberg: Array, step: int) -> None:
    vector = basis[step + 1]
    before = np.sqrt(dot(vector, vector))
    for _ in range(2):  # once is not enough to stay orthogonal
        for earlier in range(step + 1):
            overlap = dot(basis[earlier], vector)
            add_multiple(vector, -overlap, basis[earlier])
            hessenberg[earlier, step] += overlap
    length = np.sqrt(dot(vector, vector))
    factor = np.float32(1 / length if length > 1e-6 * before else 0)  # an exhausted space stays exhausted
    if factor and step + 1 < len(hessenberg):
        hessenberg[step + 1, step] = length
    for i in range(len(vector)):
        vector[i] *= factor


@kernel(fastmath=True)
def _solve(factors: Array, pivots: Array, vector: Array) -> None:
    """Forward and back substitution, four columns at a time."""
    size, whole = len(vector), len(vector) // 4 * 4
    for j in range(size):
        vector[j], vector[pivots[j]] = vector[pivots[j]], vector[j]
    for first in range(0, size, 4):
        end = min(first + 4, size)
        for j in range(first, end):
            for i in range(j + 1, end):
                vector[i] -= vector[j] * factors[j, i]
        if end < size:
            known = -vector[first], -vector[first + 1], -vector[first + 2], -vector[first + 3]
            add_four_multiples(vector[end:], known, factors[first:], end)
    for j in range(size - 1, -1, -1):
        vector[j] /= factors[j, j]
        for i in range(j // 4 * 4 if j < whole else 0, j):
            vector[i] -= vector[j] * factors[j, i]
        if j < whole and j % 4 == 0:
            known = -vector[j], -vector[j + 1], -vector[j + 2], -vector[j + 3]
            add_four_multiples(vector[:j], known, factors[j:], 0)
