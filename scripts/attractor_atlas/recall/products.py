"""The recurrent input `rates @ weights.T`, for dense or sparse weights."""

from typing import Any

import numpy as np
from scipy import sparse

from attractor_atlas.numerics.arrays import Array, checked_array, checked_square


def checked_weights(weights: Any) -> Any:
    """`weights` as a finite square array, or as a sparse one stored by sender. float32 stays float32."""
    if not sparse.issparse(weights):
        return checked_square("weights", weights)
    if weights.shape != (weights.shape[0],) * 2:
        raise ValueError(f"weights must be square, not {weights.shape}")
    matrix = sparse.csc_array(weights, copy=True)
    matrix.sum_duplicates()
    matrix.data = checked_array("weights", matrix.data)
    return matrix


def recurrent_input(weights: Any, rates: Array) -> Array:
    """For weights from `checked_weights`. With sparse ones in float32, a silent unit costs nothing."""
    if not (sparse.issparse(weights) and weights.dtype == np.float32):
        return rates @ weights.T
    from attractor_atlas.recall.scatter import scatter  # only this path needs numba

    starts, receivers = (np.asarray(index, np.int32) for index in (weights.indptr, weights.indices))
    return scatter(starts, receivers, weights.data, np.ascontiguousarray(rates, np.float32))
