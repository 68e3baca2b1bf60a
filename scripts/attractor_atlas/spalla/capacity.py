"""Retrieval in a fully connected network as it stores more and more maps (Figs 10 and 11)."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_count
from attractor_atlas.spalla.active_rows import _add_maps, _retrieve
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice, units_by_site
from attractor_atlas.spalla.measures import unchecked_overlaps
from attractor_atlas.spalla.network import SILENT, checked_start, threshold_rank

LARGEST_ASYMMETRY = 1e12  # keeps every field within single precision


class GrowingNetwork:
    """J = S + γA of Eq 34, with S and A kept apart so that every γ and every load share them.

    It takes 12 N² bytes.
    """

    def __init__(self, lattice: Lattice) -> None:
        self._lattice = lattice
        self._pairs = np.zeros((lattice.neurons, 2 * lattice.neurons), np.float32)
        self._mixed = np.empty((lattice.neurons, lattice.neurons), np.float32)
        # In a table of two periods along each axis, a difference of sites needs no wrapping.
        parts = np.stack([symmetric_kernel(lattice), antisymmetric_kernel(lattice)], axis=-1)
        tiled = np.tile(parts.astype(np.float32), (2,) * lattice.dimensions + (1,))
        self._table = tiled.ravel().view(np.uint64)
        self._targets = np.asarray(np.ravel_multi_index(lattice.indices().T, tiled.shape[:-1]), np.uint32)
        self._origins = np.ravel_multi_index(lattice.side - lattice.indices().T, tiled.shape[:-1])

    def store(self, maps: ArrayLike) -> None:
        """Adds these maps, each a row that gives the site of every unit."""
        units_by_site(maps, self._lattice.neurons)
        sites = np.ascontiguousarray(maps)
        _add_maps(self._pairs, self._table, self._targets[sites], self._origins[sites])

    def retrieve(self, start: ArrayLike, asymmetries: ArrayLike, *, sparsity: float, steps: int) -> Array:
        """The rates after `steps` steps from `start`, a row for each γ."""
        rates = checked_start(start, self._lattice.neurons)
        strengths = checked_array("asymmetries", asymmetries, (None,))
        if np.abs(strengths).max() > LARGEST_ASYMMETRY:
            raise ValueError(f"asymmetries must be at most {LARGEST_ASYMMETRY:g} in size")
        require_count("steps", steps)
        rank, gap_share = threshold_rank(self._lattice.neurons, sparsity)
        rates, strengths = (rates / rates.max()).astype(np.float32), strengths.astype(np.float32)
        wanted = len(rates) - 1 - rank
        final = _retrieve(self._pairs, rates, strengths, wanted, float(gap_share), int(steps), self._mixed)
        if not final.any(axis=1).all():
            raise NoBumpError(SILENT)
        return final


def leading_overlaps(
    lattice: Lattice,
    maps: ArrayLike,
    starts: Sequence[tuple[ArrayLike, int]],
    *,
    loads: Sequence[int],
    asymmetries: ArrayLike,
    sparsity: float,
) -> Array:
    """The largest overlap m^μ and the second largest at the end of each run, starts x loads x γ x 2.

    At load p the network holds the first p of `maps`. Each of `starts` is the initial rates and a number of
    steps. With a single map the second overlap is 0.
    """
    units, maps = units_by_site(maps, lattice.neurons), np.asarray(maps)
    asymmetries = checked_array("asymmetries", asymmetries, (None,))
    for stored, load in pairwise([0, *loads]):
        require_count("each load, in rising order,", load, at_least=stored + 1)
    require_count("the number of maps", len(maps), at_least=max(loads, default=1))
    network = GrowingNetwork(lattice)
    leading = np.zeros((len(starts), len(loads), len(asymmetries), 2))
    for index, (stored, load) in enumerate(pairwise([0, *loads])):
        network.store(maps[stored:load])
        for result, (start, steps) in zip(leading, starts, strict=True):
            final = network.retrieve(start, asymmetries, sparsity=sparsity, steps=steps)
            result[index, :, :load] = np.sort(unchecked_overlaps(lattice, final, units[:load]))[:, :-3:-1]
    return leading
