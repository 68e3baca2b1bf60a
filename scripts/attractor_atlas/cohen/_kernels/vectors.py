"""Compiled vector arithmetic in either precision, for use inside kernels."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


@kernel(fastmath=True, cached=False)
def dot(first: Array, second: Array) -> np.floating:
    """`first @ second`, summed in their own precision."""
    total = first.dtype.type(0)
    for at in range(len(first)):
        total += first[at] * second[at]
    return total


@kernel(fastmath=True, cached=False)
def add_multiple(total: Array, factor: np.floating, vector: Array) -> None:
    """`total += factor * vector`, with no temporary."""
    for at in range(len(total)):
        total[at] += factor * vector[at]


@kernel(fastmath=True, cached=False)
def add_four_multiples(total: Array, factors: tuple, rows: Array, start: int) -> None:
    """`total += factors @ rows[:4, start:]`. One pass over four rows takes little longer than over one."""
    first, second, third, fourth = factors
    for at in range(len(total)):
        i = np.uint64(start + at)  # unsigned, or the check for a negative index stops vectorising
        total[at] += first * rows[0, i] + second * rows[1, i] + third * rows[2, i] + fourth * rows[3, i]


@kernel(fastmath=True, cached=False)
def row_products(vectors: Array, matrix: Array) -> Array:
    """`vectors @ matrix.T` in single precision, for too few vectors to repay BLAS's copying."""
    products, whole = np.empty((len(vectors), len(matrix)), np.float32), len(matrix) // 4 * 4
    for row in range(0, whole, 4):
        for at in range(len(vectors)):
            first = second = third = fourth = np.float32(0)
            for i in range(vectors.shape[1]):
                first += matrix[row, i] * vectors[at, i]
                second += matrix[row + 1, i] * vectors[at, i]
                third += matrix[row + 2, i] * vectors[at, i]
                fourth += matrix[row + 3, i] * vectors[at, i]
            products[at, row], products[at, row + 1] = first, second
            products[at, row + 2], products[at, row + 3] = third, fourth
    for row in range(whole, len(matrix)):
        for at in range(len(vectors)):
            products[at, row] = dot(matrix[row], vectors[at])
    return products


@kernel(fastmath=True, cached=False)
def row_combinations(factors: Array, matrix: Array) -> Array:
    """`factors @ matrix`, likewise."""
    totals, whole = np.zeros((len(factors), matrix.shape[1]), np.float32), len(matrix) // 4 * 4
    for row in range(0, whole, 4):
        for at in range(len(factors)):
            four = factors[at, row], factors[at, row + 1], factors[at, row + 2], factors[at, row + 3]
            add_four_multiples(totals[at], four, matrix[row:], 0)
    for row in range(whole, len(matrix)):
        for at in range(len(factors)):
            add_multiple(totals[at], factors[at, row], matrix[row])
    return totals
