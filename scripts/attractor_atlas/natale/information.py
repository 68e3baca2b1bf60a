"""What the centre of excitation tells about the stimulation site (Eq 6)."""

import warnings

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
    return grid_labels(centres, 10**decimals)


def grid_labels(centres: ArrayLike, cells: int) -> Array:
    """The labels of centres that are rounded to a grid with this many cells along each side."""
    points = checked_array("centres", centres, (None, 2))
    found = has_centre(points)
    on_plane = checked_points("centres", np.where(found[:, None], points, 0))
    column, row = np.rint(on_plane * cells).astype(np.int64).T % cells
    return np.where(found, column * cells + row, NO_LABEL)


def mutual_information(sites: ArrayLike, labels: ArrayLike, *, warn: bool = True) -> float:
    """The plug-in estimate, in bits, from a site number and a label for each trial.

    If no site is repeated it equals the entropy of the labels, whether or not they follow the sites.
    It warns of that, and of labels too rare to count, unless `warn` is off.
    """
    first, second = _codes("sites", sites), _codes("labels", labels)
    if len(first) != len(second):
        raise ValueError(f"sites and labels must be equally long, not {len(first)} and {len(second)}")
    if warn and (doubt := _doubt(first, second)):
        warnings.warn(f"{doubt}, so labels that ignore the sites would score as high", stacklevel=2)
    joint = _entropy(first * (second.max() + 1) + second)
    return max(0.0, _entropy(first) - joint + _entropy(second))


def capacity(sites: ArrayLike, labels: ArrayLike, *, warn: bool = True) -> float:
    """C = 2^MI, the number of regions that the labels tell apart (Eq 6). It warns as the MI does."""
    return 2 ** mutual_information(sites, labels, warn=warn)


def tiling_information(bump_radius: ArrayLike) -> Array:
    """log2(L² / πR²): the bits of a plane tiled by bumps of radius R, the paper's naive estimate."""
    radii = checked_array("bump_radius", bump_radius)
    if (radii <= 0).any():
        raise ValueError("bump_radius must be above 0")
    return -np.log2(np.pi * radii**2)


def _doubt(sites: Array, labels: Array) -> str:
    for name, codes in {"site": sites, "label": labels}.items():
        if (np.unique(codes, return_counts=True)[1] == 1).sum() > len(codes) / 2:
            return f"most trials have a {name} that occurs only once"
    return ""


def _codes(name: str, values: ArrayLike) -> Array:
    """Small numbers from 0 that are equal where the values are."""
    array = np.asarray(values)
    if array.dtype == object:  # as pandas holds strings
        array = np.asarray(array.tolist()) if all(isinstance(at, str | int) for at in array.flat) else array
    if array.ndim != 1 or not len(array) or array.dtype.kind not in "biuUS":
        raise ValueError(f"{name} must be a list of integers or strings, one for each trial")
    if array.dtype.kind == "i" and int(array.max()) - int(array.min()) < 2**31:
        return array.astype(np.int64) - array.min()  # as good as ranks, and spares an indirect sort
    return np.unique(array, return_inverse=True)[1]


def _entropy(values: Array) -> float:
    shares = np.unique(values, return_counts=True)[1] / len(values)
    return float(-(shares * np.log2(shares)).sum())
