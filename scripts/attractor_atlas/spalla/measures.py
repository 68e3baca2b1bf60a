"""Where the bump is, how fast it moves, what shape it has, and which map holds it.

`activity` has a row for each step or run, and a column for each site; a single row may come alone. With
`maps`, a column is a unit: `overlaps` then measures in every map, and the others in the one that holds the
bump.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.fft import rfftn

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.spalla.kernels import interaction_kernel, kernel_parts, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice, units_by_site
from attractor_atlas.spalla.network import evolve

_REFERENCE_STEPS, _REFERENCE_AVERAGED = 100, 20


@names_a_wrong_model
def by_site(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None) -> Array:
    """`activity` with a column for each site of the map that holds it: that of the largest mean overlap.

    To choose the map yourself, pass its row of `maps` alone.
    """
    activity = _rows(lattice, activity)
    if maps is None:
        return activity
    units = units_by_site(np.atleast_2d(maps), lattice.neurons)
    return activity[:, units[unchecked_overlaps(lattice, activity, units).mean(axis=0).argmax()]]


@names_a_wrong_model
def centres(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None = None) -> Array:
    """The circular mean position in [0, L) along each axis, rows x dimensions. NaN for a flat row."""
    activity = by_site(lattice, activity, maps)
    angles = 2 * np.pi * lattice.indices() / lattice.side
    turns = np.arctan2(activity @ np.sin(angles), activity @ np.cos(angles)) / (2 * np.pi)
    return np.where(np.ptp(activity, axis=1, keepdims=True) > 0, turns % 1 * lattice.length, np.nan)


@names_a_wrong_model
def velocities(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None = None) -> Array:
    """The displacement of the centre from each row to the next, (rows − 1) x dimensions.

    It is the shortest way round, so the bump must move less than L/2 between rows.
    """
    return wrap(np.diff(centres(lattice, activity, maps), axis=0), lattice.length)


@names_a_wrong_model
def skewness(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None = None) -> Array:
    """The third standardised moment of x, weighted by the rates, for each row; 0 for a bump of no width."""
    activity = by_site(lattice, activity, maps)
    if activity.min() < 0 or activity.sum(axis=1).min() == 0:
        raise ValueError("each row of activity must hold rates: none negative, and at least one positive")
    weights = activity / activity.sum(axis=1, keepdims=True)
    x = wrap(lattice.coordinates()[:, 0] - centres(lattice, activity)[:, :1], lattice.length)
    x -= np.vecdot(weights, x)[:, None]
    variance, third = np.vecdot(weights, x * x), np.vecdot(weights, x * x * x)
    has_width = ~(variance <= (1e-9 * lattice.length) ** 2)  # a flat row stays NaN
    return np.divide(third, variance**1.5, out=np.zeros_like(third), where=has_width)


@names_a_wrong_model
def overlaps(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None = None) -> Array:
    """m^μ of Eq 32, rows x maps, by Parseval's identity. With `maps`, a column of `activity` is a unit."""
    activity = _rows(lattice, activity)
    units = np.arange(lattice.neurons)[None] if maps is None else units_by_site(maps, lattice.neurons)
    return unchecked_overlaps(lattice, activity, units)


def unchecked_overlaps(lattice: Lattice, activity: Array, units: Array) -> Array:
    """`overlaps`, given the maps' `units_by_site`. A sweep would otherwise invert every map at every load."""
    laid_out = activity.take(units, axis=1).reshape(-1, *lattice.shape)
    modes = rfftn(laid_out, axes=range(1, lattice.dimensions + 1))
    parts = modes.view(modes.real.dtype).reshape(len(activity), len(units), -1)
    weights = _mode_weights(lattice).astype(parts.dtype)
    return (np.square(parts, out=parts) @ weights).astype(float) / lattice.neurons**3


@names_a_wrong_model
def single_map_overlap(
    lattice: Lattice, asymmetry: float, *, sparsity: float, kernel: ArrayLike | None = None
) -> float:
    """m₁, the yardstick of retrieval: the overlap of a cued one-map network over its steps 81 to 100.

    With a `kernel` of your own, `asymmetry` multiplies its antisymmetric part: 1 leaves it as it is.
    """
    if kernel is None:
        kernel = interaction_kernel(lattice, asymmetry)
    else:
        require_number("asymmetry", asymmetry)
        symmetric, antisymmetric = kernel_parts(lattice, kernel)
        kernel = symmetric + asymmetry * antisymmetric
    history = evolve(kernel, lattice.cue(), sparsity=sparsity, steps=_REFERENCE_STEPS, lattice=lattice)
    return float(overlaps(lattice, history[-_REFERENCE_AVERAGED:]).mean())


@names_a_wrong_model
def chance_overlap(lattice: Lattice, activity: ArrayLike) -> Array:
    """The mean of Eq 32 over all placements of the units, for each row: what an unrelated map gives."""
    activity, neurons = _rows(lattice, activity), lattice.neurons
    products = activity.sum(axis=1) ** 2 - np.vecdot(activity, activity)
    return products * symmetric_kernel(lattice).sum() / (neurons - 1) / neurons**2


def _rows(lattice: Lattice, activity: ArrayLike) -> Array:
    return checked_array(
        "activity", np.atleast_2d(checked_array("activity", activity)), (None, lattice.neurons)
    )


@lru_cache(maxsize=1)
def _mode_weights(lattice: Lattice) -> Array:
    """For the squared real and imaginary parts of each mode."""
    weights = np.fft.rfftn(symmetric_kernel(lattice)).real
    weights[..., 1 : (lattice.side + 1) // 2] *= 2  # these modes stand for their conjugates too
    return weights.repeat(2)
