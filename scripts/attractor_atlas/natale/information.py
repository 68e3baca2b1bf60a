"""What the centre of excitation tells about the stimulation site (Eq 6)."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.natale.centre import has_centre
from attractor_atlas.natale.torus import checked_points
from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number

NO_LABEL = -1
"""The one label of all trials that end with no active neuron."""
MOST_DECIMALS = 9  # two coordinates must fit in one int64


def centre_labels(centres: ArrayLike, decimals: int = 2) -> Array:
    """An integer for each centre, equal for centres that round alike. On the torus 1.00 is 0.00."""
    require_count("decimals", decimals, at_least=0)
    require_number("decimals", decimals, at_most=MOST_DECIMALS)
    points = checked_array("centres", centres, (None, 2))
    found, cells = has_centre(points), 10**decimals
    on_plane = checked_points("centres", np.where(found[:, None], points, 0))
    column, row = np.rint(on_plane * cells).astype(np.int64).T % cells
    return np.where(found, column * cells + row, NO_LABEL)


def mutual_information(sites: ArrayLike, labels: ArrayLike) -> float:
    """The plug-in estimate, in bits, from a site number and a label for each trial.

    If no site is repeated it equals the entropy of the labels, whether or not they follow the sites.
    """
    first, second = _codes("sites", sites), _codes("labels", labels)
    if len(first) != len(second):
        raise ValueError(f"sites and labels must be equally long, not {len(first)} and {len(second)}")
    joint = _entropy(first * (second.max() + 1) + second)
    return max(0.0, _entropy(first) - joint + _entropy(second))


def capacity(sites: ArrayLike, labels: ArrayLike) -> float:
    """C = 2^MI, the number of regions that the labels tell apart (Eq 6)."""
    return 2 ** mutual_information(sites, labels)


def tiling_information(bump_radius: ArrayLike) -> Array:
    """log2(L² / πR²): the bits of a plane tiled by bumps of radius R, the paper's naive estimate."""
    radii = checked_array("bump_radius", bump_radius)
    if (radii <= 0).any():
        raise ValueError("bump_radius must be above 0")
    return -np.log2(np.pi * radii**2)


def _codes(name: str, values: ArrayLike) -> Array:
    """Small numbers from 0 that are equal where the values are."""
    array = np.asarray(values)
    if array.ndim != 1 or not len(array) or array.dtype.kind not in "biuUS":
        raise ValueError(f"{name} must be a list of integers or strings, one for each trial")
    if array.dtype.kind == "i" and int(array.max()) - int(array.min()) < 2**31:
        return array.astype(np.int64) - array.min()  # as good as ranks, and spares an indirect sort
    return np.unique(array, return_inverse=True)[1]


def _entropy(values: Array) -> float:
    shares = np.unique(values, return_counts=True)[1] / len(values)
    return float(-(shares * np.log2(shares)).sum())
