"""Where the bump is, how fast it moves, what shape it has, and which map holds it.

`activity` has a row for each step or run, and a column for each site.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.fft import rfftn

from attractor_atlas.numerics.arrays import Array, checked_array
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.spalla.kernels import interaction_kernel, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice, units_by_site
from attractor_atlas.spalla.network import evolve

_REFERENCE_STEPS, _REFERENCE_AVERAGED = 100, 20


def centres(lattice: Lattice, activity: ArrayLike) -> Array:
    """The circular mean position in [0, L) along each axis, rows x dimensions."""
    activity = checked_array("activity", activity, (None, lattice.neurons))
    angles = 2 * np.pi * lattice.indices() / lattice.side
    turns = np.arctan2(activity @ np.sin(angles), activity @ np.cos(angles)) / (2 * np.pi)
    return turns % 1 * lattice.length


def velocities(lattice: Lattice, activity: ArrayLike) -> Array:
    """The displacement of the centre from each row to the next, (rows − 1) x dimensions."""
    return wrap(np.diff(centres(lattice, activity), axis=0), lattice.length)


def skewness(lattice: Lattice, activity: ArrayLike) -> Array:
    """The third standardised moment of x, weighted by the rates, for each row; 0 for a bump of no width."""
    activity = checked_array("activity", activity, (None, lattice.neurons))
    if activity.min() < 0 or activity.sum(axis=1).min() == 0:
        raise ValueError("each row of activity must hold rates: none negative, and at least one positive")
    weights = activity / activity.sum(axis=1, keepdims=True)
    x = wrap(lattice.coordinates()[:, 0] - centres(lattice, activity)[:, :1], lattice.length)
    x -= np.vecdot(weights, x)[:, None]
    variance, third = np.vecdot(weights, x * x), np.vecdot(weights, x * x * x)
    has_width = variance > (1e-9 * lattice.length) ** 2
    return np.divide(third, variance**1.5, out=np.zeros_like(third), where=has_width)


def overlaps(lattice: Lattice, activity: ArrayLike, maps: ArrayLike | None = None) -> Array:
    """m^μ of Eq 32, rows x maps, by Parseval's identity. With `maps`, a column of `activity` is a unit."""
    activity = checked_array("activity", activity, (None, lattice.neurons))
    units = np.arange(lattice.neurons)[None] if maps is None else units_by_site(maps, lattice.neurons)
    return unchecked_overlaps(lattice, activity, units)


def unchecked_overlaps(lattice: Lattice, activity: Array, units: Array) -> Array:
    """`overlaps`, given the maps' `units_by_site`. A sweep would otherwise invert every map at every load."""
    weights = np.fft.rfftn(symmetric_kernel(lattice)).real
    weights[..., 1 : (lattice.side + 1) // 2] *= 2  # these modes stand for their conjugates too
    laid_out = activity.take(units, axis=1).reshape(-1, *lattice.shape)
    modes = rfftn(laid_out, axes=range(1, lattice.dimensions + 1))
    power = (modes.real**2 + modes.imag**2).reshape(len(activity), len(units), -1)
    return power @ weights.ravel() / lattice.neurons**3


def single_map_overlap(lattice: Lattice, asymmetry: float, *, sparsity: float) -> float:
    """m₁, the yardstick of retrieval: the overlap of a cued one-map network over its steps 81 to 100."""
    kernel = interaction_kernel(lattice, asymmetry)
    history = evolve(kernel, lattice.cue(), sparsity=sparsity, steps=_REFERENCE_STEPS)
    return float(overlaps(lattice, history[-_REFERENCE_AVERAGED:]).mean())
