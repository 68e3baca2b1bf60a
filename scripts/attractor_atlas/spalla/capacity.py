"""Retrieval in a fully connected network as it stores more and more maps (Figs 10 and 11)."""

from collections.abc import Sequence, Sized
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_count
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.spalla._kernels.active_rows import (
    _LARGEST_WEIGHT,
    _add_maps,
    _advance,
    _aligned_zeros,
    _sum_rows,
)
from attractor_atlas.spalla._kernels.vectors import ROWS_PER_PASS
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel, kernel_parts, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice, units_by_site
from attractor_atlas.spalla.measures import unchecked_overlaps
from attractor_atlas.spalla.network import SILENT, checked_start, threshold_rank

LARGEST_ASYMMETRY = 1e12  # keeps every field within single precision
_LEAST_BOUND = 1e-30  # so does this, for a part that is 0
_WEIGHTS_PER_CALL = 10**8  # so that Python runs between compiled calls, and hears Ctrl-C


class GrowingNetwork:
    """J = S + γA of Eq 34, with S and A kept apart so that every γ and every load share them.

    It takes 12 N² bytes. A `compact` one is faster, since it sums its inputs in 16-bit integers: a weight
    moves by less than 1/32000 of the largest that the stored maps could give, and its product with a rate by
    about 1/8000 of the largest product.
    """

    def __init__(self, lattice: Lattice, *, compact: bool = False) -> None:
        self._lattice = lattice
        self._mixed = _aligned_zeros(0 if compact else lattice.neurons, lattice.neurons)
        self._pairs = _aligned_zeros(lattice.neurons, 2 * self._mixed.shape[1])
        self._rounded = _aligned_zeros(lattice.neurons if compact else 0, self._pairs.shape[1], np.int16)
        self._bounds = np.zeros(2)  # on the size of S and of A
        self._exponential = self._table(symmetric_kernel(lattice), antisymmetric_kernel(lattice))
        doubled = (2 * lattice.side,) * lattice.dimensions
        self._targets = np.asarray(np.ravel_multi_index(lattice.indices().T, doubled), np.uint32)
        self._origins = np.ravel_multi_index(lattice.side - lattice.indices().T, doubled)

    def store(self, maps: ArrayLike, kernel: ArrayLike | None = None) -> None:
        """Adds these maps, each a row that gives the site of every unit.

        They get the kernel of Eq 10, or your own: its symmetric part goes to S, and the rest to A.
        """
        units_by_site(maps, self._lattice.neurons)
        sites = np.ascontiguousarray(maps)
        table = self._exponential if kernel is None else self._table(*kernel_parts(self._lattice, kernel))
        self._bounds += len(sites) * np.abs(table.view(np.float32).reshape(-1, 2)).max(axis=0)
        scales = _LARGEST_WEIGHT / np.maximum(self._bounds, _LEAST_BOUND)
        scales = np.tile(scales.astype(np.float32), self._mixed.shape[1])
        at_once = max(2, _WEIGHTS_PER_CALL // self._lattice.neurons**2)
        for block in np.split(sites, range(at_once, len(sites), at_once)):
            _add_maps(self._pairs, table, self._targets[block], self._origins[block], scales, self._rounded)

    def retrieve(self, start: ArrayLike, asymmetries: ArrayLike, *, sparsity: float, steps: int) -> Array:
        """The rates after `steps` steps from `start`, a row for each γ."""
        neurons, width = self._lattice.neurons, self._mixed.shape[1]
        rates = checked_start(start, neurons)
        strengths = checked_array("asymmetries", asymmetries, (None,))
        if np.abs(strengths).max() > LARGEST_ASYMMETRY:
            raise ValueError(f"asymmetries must be at most {LARGEST_ASYMMETRY:g} in size")
        require_count("steps", steps)
        rank, gap_share = threshold_rank(neurons, sparsity)
        wanted = neurons - 1 - rank
        at_once = max(1, 10 * _WEIGHTS_PER_CALL // ((neurons + 100) * (wanted + 100)))

        (first_pairs,), (field,) = _aligned_zeros(1, 2 * width), _aligned_zeros(1, width)
        listed = np.append(rates / rates.max(), np.zeros(ROWS_PER_PASS)).astype(np.float32)
        # The one step that needs every row serves every γ.
        _sum_rows(self._pairs, np.arange(len(listed), dtype=np.uint32), listed, neurons, first_pairs)
        final = np.empty((len(strengths), neurons), np.float32)
        for strength, last in zip(strengths, final, strict=True):
            sizes = self._bounds * [1, strength]
            largest = max(np.abs(sizes).sum(), _LEAST_BOUND)  # the gain undoes a common factor
            plain = np.array([1, strength]) / largest
            field[:] = plain[0] * first_pairs[::2] + plain[1] * first_pairs[1::2]
            factors = (sizes / largest / _LARGEST_WEIGHT if len(self._rounded) else plain).astype(np.float32)
            for done in range(0, steps, at_once):
                now = int(min(at_once, steps - done))
                last[:] = _advance(
                    self._pairs, factors, self._mixed, self._rounded, field, wanted, float(gap_share), now
                )
        if not final.any(axis=1).all():
            raise NoBumpError(SILENT)
        return final

    @staticmethod
    def _table(symmetric: Array, antisymmetric: Array) -> Array:
        """Two periods of the pairs along each axis, so that a difference of sites needs no wrapping."""
        parts = np.stack([symmetric, antisymmetric], axis=-1)
        if np.abs(parts).max() > LARGEST_ASYMMETRY:
            raise ValueError(f"kernel must be at most {LARGEST_ASYMMETRY:g} in size")
        return np.tile(parts.astype(np.float32), (2,) * symmetric.ndim + (1,)).ravel().view(np.uint64)


@names_a_wrong_model
def leading_overlaps(
    lattice: Lattice,
    maps: ArrayLike,
    starts: Sequence[tuple[ArrayLike, int]],
    *,
    loads: Sequence[int],
    asymmetries: ArrayLike,
    sparsity: float,
    kernel: ArrayLike | None = None,
    compact: bool = False,
) -> Array:
    """The largest overlap m^μ and the second largest at the end of each run, starts x loads x γ x 2.

    At load p the network holds the first p of `maps`. Each of `starts` is the initial rates and a number of
    steps. With a single map the second overlap is 0. γ multiplies the antisymmetric part of `kernel`, and
    `compact` is as in `GrowingNetwork`.
    """
    if not all(isinstance(start, Sized) and len(start) == 2 for start in starts):
        raise ValueError("each of starts must be a pair of rates and steps, as in [(lattice.cue(), 50)]")
    units, maps = units_by_site(maps, lattice.neurons), np.asarray(maps)
    asymmetries = checked_array("asymmetries", asymmetries, (None,))
    for stored, load in pairwise([0, *loads]):
        require_count("each load, in rising order,", load, at_least=stored + 1)
    require_count("the number of maps", len(maps), at_least=max(loads, default=1))
    network = GrowingNetwork(lattice, compact=compact)
    leading = np.zeros((len(starts), len(loads), len(asymmetries), 2))
    for index, (stored, load) in enumerate(pairwise([0, *loads])):
        network.store(maps[stored:load], kernel)
        for result, (start, steps) in zip(leading, starts, strict=True):
            final = network.retrieve(start, asymmetries, sparsity=sparsity, steps=steps)
            result[index, :, :load] = np.sort(unchecked_overlaps(lattice, final, units[:load]))[:, :-3:-1]
    return leading
