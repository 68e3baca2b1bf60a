"""Spectral abscissae by shift-invert Arnoldi, many patterns at a time.

It resolves the eigenvalues nearest zero, so it is good for signs and medians. Far from zero a single value
can be well off. Plain Arnoldi will not do: it misses the edge of a bulk that trails far to the left.
"""

from functools import cache

import numpy as np
from scipy.linalg.lapack import sgetrf

from attractor_atlas.cohen.closed_form import FactoredWeights
from attractor_atlas.cohen.vectors import add_multiple, dot
from attractor_atlas.numerics.arrays import Array, checked_array
from attractor_atlas.numerics.compiled import kernel

_SHIFT = 0.01
_STEPS = 16
_SMALL_BLOCK = 32  # up to here all eigenvalues cost no more
_NO_FACTOR = np.empty((0, 0), np.float32)


def estimate_abscissae(weights: Array | FactoredWeights, slopes: Array) -> Array:
    """The abscissa of -I + diag(d) W for each column d of `slopes`."""
    if isinstance(weights, FactoredWeights) and 2 * len(weights.right) > len(weights.left):
        weights = weights.matrix()
    neurons = len(weights.left if isinstance(weights, FactoredWeights) else weights)
    # √D W √D has the same spectrum as D W, and is closer to normal.
    scales = np.sqrt(checked_array("slopes", slopes, (neurons, None)).T).astype(np.float32, order="C")
    if isinstance(weights, FactoredWeights):
        left, right = (
            weights.left.T.astype(np.float32, order="C"),
            weights.right.astype(np.float32, order="C"),
        )
        diagonals = (1 + _SHIFT + scales**2 * weights.correction).astype(np.float32)
        return _abscissae(
            [_low_rank_hessenberg(left, right, *pair) for pair in zip(diagonals, scales, strict=True)]
        )
    single, found = weights.astype(np.float32), []
    for scale in scales:
        active = scale.nonzero()[0]  # a silent neuron only adds the eigenvalue -1
        if len(active) <= _SMALL_BLOCK:
            block = scale[active, None] ** 2 * weights[active][:, active]
            found.append(np.linalg.eigvals(block).real.max(initial=0) - 1)
        else:
            block = single if len(active) == neurons else single[active].take(active, axis=1)
            found.append(_abscissae([_full_hessenberg(block, scale[active])])[0])
    return np.array(found)


def _full_hessenberg(weights: Array, scale: Array) -> Array:
    shifted = weights * -scale[:, None]
    shifted *= scale
    return _arnoldi(
        *_factorise(shifted, 1 + _SHIFT), _NO_FACTOR, _NO_FACTOR, scale, scale, _start(len(scale))
    )


def _low_rank_hessenberg(left: Array, right: Array, diagonal: Array, scale: Array) -> Array:
    """Eq 19 is a diagonal plus rank P, so by Woodbury's identity a P x P factorisation is enough."""
    core = (left * (-(scale**2) / diagonal)) @ right.T
    return _arnoldi(*_factorise(core, 1), left, right, diagonal, scale, _start(len(scale)))


def _factorise(matrix: Array, shift: float) -> tuple[Array, Array]:
    """LU of (matrix + shift I)ᵀ, stored so that each row is one of its columns."""
    matrix.flat[:: len(matrix) + 1] += shift
    factors, pivots, _ = sgetrf(matrix.T, overwrite_a=True)
    return factors.T, pivots


@cache
def _start(size: int) -> Array:
    vector = np.random.default_rng(0).standard_normal(size)  # any generic vector will do
    return (vector / np.linalg.norm(vector)).astype(np.float32)


def _abscissae(hessenbergs: list[Array]) -> Array:
    ritz = np.linalg.eigvals(np.array(hessenbergs))
    # A Ritz value of exactly 0 stands for a direction that an exhausted Krylov space never reached.
    return (_SHIFT - 1 / np.where(ritz == 0, 1e-30, ritz)).real.max(axis=1)


@kernel(fastmath=True)
def _arnoldi(
    factors: Array, pivots: Array, left: Array, right: Array, diagonal: Array, scale: Array, start: Array
) -> Array:
    basis = np.empty((_STEPS + 1, len(start)), np.float32)
    hessenberg = np.zeros((_STEPS + 1, _STEPS))
    reduced, work = np.empty(len(right), np.float32), np.empty(len(start), np.float32)
    for i in range(len(start)):
        basis[0, i] = start[i]
    for step in range(_STEPS):
        vector = basis[step + 1]
        for i in range(len(vector)):
            vector[i], work[i] = basis[step, i], basis[step, i] * scale[i] / diagonal[i]
        if len(right) == 0:
            _solve(factors, pivots, vector)
        else:
            for p in range(len(right)):
                reduced[p] = dot(right[p], work)
            _solve(factors, pivots, reduced)
            work[:] = 0
            for p in range(len(left)):
                add_multiple(work, -reduced[p], left[p])
            for i in range(len(vector)):
                vector[i] = (vector[i] - scale[i] * work[i]) / diagonal[i]
        before = np.sqrt(dot(vector, vector))
        for _ in range(2):  # once is not enough to stay orthogonal
            for earlier in range(step + 1):
                overlap = dot(basis[earlier], vector)
                add_multiple(vector, -overlap, basis[earlier])
                hessenberg[earlier, step] += overlap
        length = np.sqrt(dot(vector, vector))
        if length <= 1e-6 * before:
            break
        hessenberg[step + 1, step] = length
        for i in range(len(vector)):
            vector[i] /= length
    return hessenberg[:_STEPS]


@kernel(fastmath=True)
def _solve(factors: Array, pivots: Array, vector: Array) -> None:
    for j in range(len(vector)):
        vector[j], vector[pivots[j]] = vector[pivots[j]], vector[j]
    for j in range(len(vector)):
        add_multiple(vector[j + 1 :], -vector[j], factors[j, j + 1 :])
    for j in range(len(vector) - 1, -1, -1):
        vector[j] /= factors[j, j]
        add_multiple(vector[:j], -vector[j], factors[j, :j])
