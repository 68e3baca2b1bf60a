"""The threshold-linear network at fixed sparsity and mean rate (Appendix A)."""

import warnings
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import checked_kernel
from attractor_atlas.spalla.lattice import Lattice, units_by_site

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
    kernel: ArrayLike,
    start: ArrayLike,
    *,
    sparsity: float,
    steps: int,
    maps: ArrayLike | None = None,
    lattice: Lattice | None = None,
) -> Array:
    """The rates V at steps 0 to `steps`, a row each, with a share f (`sparsity`) of the units active.

    `kernel` is K on a periodic lattice, whose dimensions are the kernel's own unless `lattice` is given.
    `maps` holds the site of each unit in each stored map (Eq 34); by default there is one, with unit i on
    site i.
    """
    kernel = checked_array("kernel", kernel) if lattice is None else checked_kernel(lattice, kernel)
    require_count("steps", steps)
    rank, gap_share = threshold_rank(kernel.size, sparsity)
    if lattice is None and _seems_flattened(kernel):
        warnings.warn(
            "kernel has one axis and so runs as a ring, but it looks like that of a sheet or volume"
            " laid flat; pass lattice= to say which it is",
            stacklevel=2,
        )
    field_of = recurrent_input(kernel, maps)
    history = np.empty((steps + 1, kernel.size))
    history[0] = checked_start(start, kernel.size)
    for step in range(steps):
        history[step + 1] = thresholded(field_of(history[step]), rank, gap_share)
    return history


def recurrent_input(kernel: Array, maps: ArrayLike | None) -> Callable[[Array], Array]:
    """The function V → JV. Each map's input is a convolution, so J is never formed."""
    spectrum, shape = np.fft.rfftn(kernel.astype(float)), kernel.shape

    def convolved(rates: Array) -> Array:
        modes = np.fft.rfft(rates)  # axis by axis, since rfftn's own work costs as much as a short transform
        for axis in range(2, len(shape) + 1):
            modes = np.fft.fft(modes, axis=-axis)
        modes *= spectrum
        for axis in range(len(shape), 1, -1):
            modes = np.fft.ifft(modes, axis=-axis)
        return np.fft.irfft(modes, shape[-1])

    if maps is None:
        return lambda rates: convolved(rates.reshape(shape)).ravel()
    units = units_by_site(maps, kernel.size).reshape(-1, *shape)
    places = np.asarray(maps, dtype=int) + kernel.size * np.arange(len(units))[:, None]
    return lambda rates: convolved(rates[units]).take(places).sum(axis=0)


def thresholded(field: Array, rank: int, gap_share: float) -> Array:
    """Eq 1, with the threshold at `threshold_rank` but never below 0, and the gain that gives mean rate 1."""
    ordered = np.partition(field, rank)
    lower, upper = max(ordered[rank], 0), max(ordered[rank + 1 :].min(), 0)
    threshold = lower + gap_share * (upper - lower)
    rates = np.maximum(field - threshold, 0)
    mean = rates.sum() / len(rates)
    if not mean > _ROUNDING * threshold:
        raise NoBumpError(SILENT)
    return rates / mean


def _seems_flattened(kernel: Array) -> bool:
    """Cut into rows, a ring's kernel runs on smoothly into the next row, and a sheet's into its own start."""
    for dimensions in (2, 3):
        side = round(kernel.size ** (1 / dimensions))
        if kernel.ndim == 1 and side > 3 and side**dimensions == kernel.size:
            starts, ends = kernel[side::side], kernel[2 * side - 1 :: side]  # the first row holds K(0)
            if np.abs(ends - starts)[:-1].sum() < np.abs(ends[:-1] - starts[1:]).sum():
                return True
    return False
