"""Products with just the columns of the units that moved, compiled."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


@kernel()
def sparse_products(columns: Array, changes: Array) -> Array:
    runs, neurons = changes.shape
    products = np.zeros((runs, neurons), np.float32)
    # Four columns at a time keep the memory busy. Unit 0, with no weight, fills the last group.
    moved, weights = np.zeros(neurons + 3, np.int64), np.zeros((runs, neurons + 4), np.float32)
    count = 0
    for unit in range(neurons):
        has_moved = False
        for run in range(runs):
            weights[run, count] = changes[run, unit]
            has_moved |= changes[run, unit] != 0
        if has_moved:
            moved[count] = unit
            count += 1
    for at in range(0, count, 4):
        i, j, k, m = moved[at], moved[at + 1], moved[at + 2], moved[at + 3]
        for run in range(runs):
            a, b, c, d = weights[run, at], weights[run, at + 1], weights[run, at + 2], weights[run, at + 3]
            for target in range(neurons):
                pair = a * columns[i, target] + b * columns[j, target]
                products[run, target] += pair + (c * columns[k, target] + d * columns[m, target])
    return products
