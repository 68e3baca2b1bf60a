"""The readings and the tolerance that the claims of Figs 8 and 9 share."""

import math

import pandas as pd

from attractor_atlas.pipeline.criteria import near_relative
from attractor_atlas.spalla.theory import kernel_variance_share

AGREES = near_relative(1, 0.1)
MEAN_SQUARE, VARIANCE = "the kernel's mean square", "the kernel's variance"


def noise_readings(
    capacity: pd.Series, length: float | pd.Series, asymmetry: float | pd.Series
) -> dict[str, pd.Series]:
    """α_c for each meaning of ⟨⟨K²⟩⟩: Eq 29 needs the mean square, and Eq 18 calls it the variance."""
    return {MEAN_SQUARE: capacity, VARIANCE: capacity / kernel_variance_share(length, asymmetry)}


def furthest_from_one(ratios: pd.Series) -> float:
    """NaN if there are none, or if one is."""
    return ratios.to_numpy()[abs(ratios.to_numpy() - 1).argmax()] if len(ratios) else math.nan
