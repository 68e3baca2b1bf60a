"""A large matrix times a few vectors. BLAS would spend longer repacking the matrix than multiplying."""

import numpy as np
from numba.core.codegen import get_host_cpu_features

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

Three = tuple[np.float32, np.float32, np.float32]
_IS_WIDE = "+avx512f" in get_host_cpu_features()  # then there are 32 vector registers, not 16


def thin_product(matrix: Array, vectors: Array) -> Array:
    """`vectors @ matrix.T` in single precision, reading the matrix once."""
    if matrix.ndim != 2 or vectors.ndim != 2 or matrix.shape[1] != vectors.shape[1]:
        raise ValueError(f"cannot apply a matrix of shape {matrix.shape} to rows of shape {vectors.shape}")
    product = np.empty((len(vectors), len(matrix)), np.float32)
    _tiles(np.ascontiguousarray(matrix, np.float32), np.ascontiguousarray(vectors, np.float32), product)
    return product


@kernel(fastmath=True, cached=False)
def _added(sums: Three, weight: np.float32, entries: Three) -> Three:
    return sums[0] + weight * entries[0], sums[1] + weight * entries[1], sums[2] + weight * entries[2]


@kernel(fastmath=True)
def _tiles(matrix: Array, vectors: Array, product: Array) -> None:
    """Four or eight rows by three vectors at a time, so that the sums fill the registers.

    Edge tiles repeat an index.
    """
    last_vector, last, height = product.shape[0] - 1, product.shape[1] - 1, 8 if _IS_WIDE else 4
    for i in range(0, last + 1, height):
        row0, row1 = matrix[i], matrix[min(i + 1, last)]
        row2, row3 = matrix[min(i + 2, last)], matrix[min(i + 3, last)]
        row4, row5 = matrix[min(i + 4, last)], matrix[min(i + 5, last)]
        row6, row7 = matrix[min(i + 6, last)], matrix[min(i + 7, last)]
        for a in range(0, last_vector + 1, 3):
            b, c = min(a + 1, last_vector), min(a + 2, last_vector)
            first, second, third = vectors[a], vectors[b], vectors[c]
            s0 = s1 = s2 = s3 = s4 = s5 = s6 = s7 = (np.float32(0), np.float32(0), np.float32(0))
            for k in range(len(first)):
                entries = first[k], second[k], third[k]
                s0, s1 = _added(s0, row0[k], entries), _added(s1, row1[k], entries)
                s2, s3 = _added(s2, row2[k], entries), _added(s3, row3[k], entries)
                if _IS_WIDE:
                    s4, s5 = _added(s4, row4[k], entries), _added(s5, row5[k], entries)
                    s6, s7 = _added(s6, row6[k], entries), _added(s7, row7[k], entries)
            sums = s0, s1, s2, s3, s4, s5, s6, s7
            for row in range(i, min(i + height, last + 1)):
                product[a, row], product[b, row], product[c, row] = sums[row - i]
