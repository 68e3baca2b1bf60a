"""A large matrix times a few vectors. BLAS would spend longer repacking the matrix than multiplying."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


def thin_product(matrix: Array, vectors: Array) -> Array:
    """`vectors @ matrix.T` in single precision, reading the matrix once."""
    if matrix.ndim != 2 or vectors.ndim != 2 or matrix.shape[1] != vectors.shape[1]:
        raise ValueError(f"cannot apply a matrix of shape {matrix.shape} to rows of shape {vectors.shape}")
    product = np.empty((len(vectors), len(matrix)), np.float32)
    _tiles(np.ascontiguousarray(matrix, np.float32), np.ascontiguousarray(vectors, np.float32), product)
    return product


@kernel(fastmath=True)
def _tiles(matrix: Array, vectors: Array, product: Array) -> None:
    """Four rows by three vectors at a time: twelve sums fill the registers. Edge tiles repeat an index."""
    last_vector, last_row = product.shape[0] - 1, product.shape[1] - 1
    for i0 in range(0, last_row + 1, 4):
        i1, i2, i3 = min(i0 + 1, last_row), min(i0 + 2, last_row), min(i0 + 3, last_row)
        row0, row1, row2, row3 = matrix[i0], matrix[i1], matrix[i2], matrix[i3]
        for a in range(0, last_vector + 1, 3):
            b, c = min(a + 1, last_vector), min(a + 2, last_vector)
            first, second, third = vectors[a], vectors[b], vectors[c]
            a0 = a1 = a2 = a3 = b0 = b1 = b2 = b3 = c0 = c1 = c2 = c3 = np.float32(0)
            for k in range(len(first)):
                x, y, z = first[k], second[k], third[k]
                a0, b0, c0 = a0 + row0[k] * x, b0 + row0[k] * y, c0 + row0[k] * z
                a1, b1, c1 = a1 + row1[k] * x, b1 + row1[k] * y, c1 + row1[k] * z
                a2, b2, c2 = a2 + row2[k] * x, b2 + row2[k] * y, c2 + row2[k] * z
                a3, b3, c3 = a3 + row3[k] * x, b3 + row3[k] * y, c3 + row3[k] * z
            product[a, i0], product[a, i1], product[a, i2], product[a, i3] = a0, a1, a2, a3
            product[b, i0], product[b, i1], product[b, i2], product[b, i3] = b0, b1, b2, b3
            product[c, i0], product[c, i1], product[c, i2], product[c, i3] = c0, c1, c2, c3
