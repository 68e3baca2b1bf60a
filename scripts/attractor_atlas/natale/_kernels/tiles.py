"""A network and its dynamics, laid out for the compiled integrator.

Neurons are sorted into leaves of eight neighbours, so that the weights fall into few 8 x 8 tiles.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from attractor_atlas.natale._kernels.lanes import FRACTION_BITS, WIDTH, aligned_rows
from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.network import Network
from attractor_atlas.numerics.arrays import Array


class Tiles(NamedTuple):
    """What the kernel reads. A neuron's slot is its place in the order of the leaves."""

    neurons: Array
    """The neuron in each slot."""
    x: Array
    y: Array
    """Its position."""
    reach: Array
    """How far each leaf extends from its first neuron."""
    starts: Array
    """The tiles that leave leaf k are those from starts[k] up to starts[k + 1]."""
    targets: Array
    """The leaf that each tile reaches."""
    weights: Array
    """Eight rows for each tile: a row for each sender, a column for each receiver."""
    table: Array
    """f(x)/α, for `lanes.interpolate` at x + offset."""
    offset: float
    total_rate: float
    """aN."""


def lay_out(network: Network, dynamics: Dynamics) -> Tiles:
    """The tiles of a network. Empty slots fill up the last leaf."""
    order = _spatial_order(network.positions, np.arange(network.neurons))
    slots = np.argsort(order).astype(np.int32)
    size = WIDTH * math.ceil(network.neurons / WIDTH)
    synapses = network.weights.tocoo()
    places = slots[synapses.col], slots[synapses.row]
    outgoing = sparse.csr_array((synapses.data.astype(np.float32), places), shape=(size, size))
    blocks = outgoing.tobsr((WIDTH, WIDTH))
    weights = aligned_rows(WIDTH * len(blocks.data))
    weights[:] = blocks.data.reshape(-1, WIDTH)
    x, y = network.positions[order].T.copy()
    firsts = np.arange(network.neurons) // WIDTH * WIDTH
    reach = np.maximum.reduceat(np.hypot(x - x[firsts], y - y[firsts]), firsts[::WIDTH])
    starts, targets = blocks.indptr.astype(np.uint32), blocks.indices.astype(np.uint32)
    total_rate = float(dynamics.mean_rate * network.neurons)
    return Tiles(
        order.astype(np.uint32), x, y, reach, starts, targets, weights, *_rate_table(dynamics), total_rate
    )


def _spatial_order(positions: Array, members: Array) -> Array:
    """Halves the longer side again and again, always between whole leaves."""
    if len(members) <= WIDTH:
        return members
    places = positions[members]
    ranked = members[np.argsort(places[:, np.ptp(places, axis=0).argmax()], kind="stable")]
    half = WIDTH * (math.ceil(len(members) / WIDTH) // 2)
    return np.concatenate(
        [_spatial_order(positions, ranked[:half]), _spatial_order(positions, ranked[half:])]
    )


@lru_cache(maxsize=4)
def _rate_table(dynamics: Dynamics) -> tuple[Array, float]:
    """Nodes are evenly spaced within each power of two, so one table serves an input of any size.

    The offset starts the table in the octave whose spacing suits the bend of f.
    """
    offset = 2.0 ** math.floor(math.log2(8 / dynamics.steepness))
    patterns = np.arange(2 ** (31 - FRACTION_BITS) + 1, dtype=np.uint32) << FRACTION_BITS
    nodes = np.minimum(patterns, np.finfo(np.float32).max.view(np.uint32)).view(np.float32).astype(float)
    values = firing_rate(np.maximum(nodes - offset, 0), dynamics) / dynamics.scale
    return np.column_stack([values[:-1], np.diff(values) / 2**FRACTION_BITS]).astype(np.float32), offset
