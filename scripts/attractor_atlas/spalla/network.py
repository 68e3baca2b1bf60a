"""The threshold-linear network at fixed sparsity and mean rate (Appendix A)."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.lattice import units_by_site

SILENT = "no unit is above threshold: the largest fields are all equal, so there is no bump"
_ROUNDING = 1e-12


def threshold_rank(neurons: int, sparsity: float) -> tuple[int, float]:
    """Where the 1 − f quantile lies among the sorted fields: an index, and the share of the gap after it."""
    require_count("neurons", neurons, at_least=2)
    require_number("sparsity", sparsity, above=0, below=1)
    position = (1 - sparsity) * (neurons - 1)
    rank = min(int(position), neurons - 2)
    return rank, position - rank


def checked_start(start: ArrayLike, neurons: int) -> Array:
    """`start` as the rates of `neurons` units."""
    rates = checked_array("start", start, (neurons,))
    if rates.min() < 0 or rates.max() == 0:
        raise ValueError("start must hold rates: none negative, and at least one positive")
    return rates


def evolve(
    kernel: ArrayLike, start: ArrayLike, *, sparsity: float, steps: int, maps: ArrayLike | None = None
) -> Array:
    """The rates V at steps 0 to `steps`, a row each, with a share f (`sparsity`) of the units active.

    `kernel` is K on a periodic lattice of any dimension. `maps` holds the site of each unit in each stored
    map (Eq 34); by default there is one, with unit i on site i. Each map's input is a convolution, so J is
    never formed.
    """
    kernel = checked_array("kernel", kernel)
    require_count("steps", steps)
    rank, gap_share = threshold_rank(kernel.size, sparsity)
    sites = np.arange(kernel.size)[None] if maps is None else maps
    units = units_by_site(sites, kernel.size)
    places = np.asarray(sites, dtype=int) + kernel.size * np.arange(len(units))[:, None]
    axes, spectrum = range(1, kernel.ndim + 1), np.fft.rfftn(kernel)
    history = np.empty((steps + 1, kernel.size))
    history[0] = checked_start(start, kernel.size)
    for step in range(steps):
        laid_out = history[step][units].reshape(-1, *kernel.shape)
        fields = np.fft.irfftn(spectrum * np.fft.rfftn(laid_out, kernel.shape, axes), kernel.shape, axes)
        history[step + 1] = _rates(fields.take(places).sum(axis=0), rank, gap_share)
    return history


def _rates(field: Array, rank: int, gap_share: float) -> Array:
    ordered = np.partition(field, rank)
    lower, upper = max(ordered[rank], 0), max(ordered[rank + 1 :].min(), 0)
    threshold = lower + gap_share * (upper - lower)
    rates = np.maximum(field - threshold, 0)
    mean = rates.sum() / len(rates)
    if not mean > _ROUNDING * threshold:
        raise NoBumpError(SILENT)
    return rates / mean
