"""A sparse product that visits only the units that send something."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


@kernel()
def scatter(starts: Array, receivers: Array, strengths: Array, rates: Array) -> Array:
    """`rates @ weights.T`, given the three arrays of the weights in compressed sparse column form."""
    fields = np.zeros(rates.shape, np.float32)
    for trial in range(len(rates)):
        field = fields[trial]
        for sender, rate in enumerate(rates[trial]):
            if rate != 0:
                # Unsigned indices spare the test for negative ones.
                for synapse in range(np.uint64(starts[sender]), np.uint64(starts[sender + 1])):
                    field[np.uint64(receivers[synapse])] += rate * strengths[synapse]
    return fields
