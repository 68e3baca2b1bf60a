"""The readings that the statements about the diluted network share."""

import math

import pandas as pd

from attractor_atlas.spalla.theory import kernel_variance_share

MEAN_SQUARE, VARIANCE = "the kernel's mean square", "the kernel's variance"


def noise_readings(optima: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """`capacity` for each meaning of ⟨⟨K²⟩⟩: Eq 29 needs the mean square, and Eq 18 calls it the variance."""
    share = kernel_variance_share(optima["length"], optima["asymmetry"])
    return {MEAN_SQUARE: optima, VARIANCE: optima.assign(capacity=optima["capacity"] / share)}


def kept(optima: pd.DataFrame) -> pd.Series:
    """Each `capacity` over that at the same length and γ = 0."""
    symmetric = optima["capacity"].where(optima["asymmetry"] == 0).groupby(optima["length"])
    return optima["capacity"] / symmetric.transform("max")


def over_eq30(optima: pd.DataFrame) -> pd.Series:
    """Each `capacity` over the approximation of Eq 30."""
    return kept(optima) * (1 + optima["asymmetry"] ** 2)


def furthest_from_one(ratios: pd.Series) -> float:
    """NaN if there are none, or if one is."""
    return ratios.to_numpy()[abs(ratios.to_numpy() - 1).argmax()] if len(ratios) else math.nan
