"""The recurrent input `rates @ weights.T`, which is most of the task's work."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import fft, sparse

from attractor_atlas.darshan._kernels.products import single_product
from attractor_atlas.numerics.arrays import Array, checked_array

_FEWEST_TO_TRANSFORM = 100  # units
_FEW_TRIALS = 64
_FEW_SENDERS = 0.1  # as a share of the units


def checked_weights(weights: Any) -> Any:
    """`weights` as a finite matrix, or as a sparse one stored by sender. float32 stays float32."""
    if not sparse.issparse(weights):
        return np.ascontiguousarray(checked_array("weights", weights, (None, None)))
    matrix = sparse.csc_array(weights, copy=True)
    matrix.sum_duplicates()
    matrix.data = checked_array("weights", matrix.data)
    return matrix


def product_with(weights: Any) -> Callable[[Array], Array]:
    """The function `rates @ weights.T`, by the fastest method for these `checked_weights`."""
    if sparse.issparse(weights):
        return partial(_scattered, weights.T)
    is_large_square = weights.shape[0] == weights.shape[1] >= _FEWEST_TO_TRANSFORM
    if is_large_square and np.array_equal(weights, np.roll(weights, 1, axis=(0, 1))):
        return partial(_convolved, fft.rfft(weights[:, 0]))
    return partial(dense_product, weights)


def dense_product(weights: Array, rates: Array) -> Array:
    """With few trials, the plain product spends longer repacking the weights than multiplying."""
    if len(rates) < _FEW_TRIALS and weights.dtype == rates.dtype == np.float32:
        return np.ascontiguousarray(single_product(weights, rates))
    return rates @ weights.T


def _convolved(spectrum: Array, rates: Array) -> Array:
    return fft.irfft(spectrum * fft.rfft(rates), rates.shape[1])


def _scattered(by_sender: sparse.csr_array, rates: Array) -> Array:
    """Where few units send anything, the others cost nothing."""
    senders = np.flatnonzero(rates != 0)
    if len(senders) > _FEW_SENDERS * rates.size:
        return rates @ by_sender
    starts = np.searchsorted(senders, rates.shape[1] * np.arange(len(rates) + 1))
    indices = (index.astype(by_sender.indices.dtype) for index in (senders % rates.shape[1], starts))
    return (sparse.csr_array((rates.take(senders), *indices), rates.shape) @ by_sender).toarray()
