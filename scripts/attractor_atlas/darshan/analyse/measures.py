"""Measurements that several figures share."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array

_LAWS = ["error", "velocity", "projected_velocity"]


def farthest_from_one(ratios: pd.Series) -> float:
    """Of those that are known."""
    return float(max(ratios.dropna(), key=lambda ratio: abs(ratio - 1), default=math.nan))


def median_correlation(table: pd.DataFrame, first: str, second: str) -> float:
    """Of two columns, over the networks."""
    return float(pd.Series([one[first].corr(one[second]) for _, one in table.groupby("network")]).median())


def decay_fits(
    table: pd.DataFrame, keys: list[str], column: str, *, fewest: int = 3, is_power: bool = False
) -> pd.DataFrame:
    """For each group, the slope and R² of a line through log10 |column| against M, or against log10 M."""
    fits = []
    for key, group in table.groupby(keys):
        kept = group[group[column].abs() > 0]
        slope = fit = math.nan
        if len(kept) >= fewest:
            logarithms = np.log10(kept[column].abs())
            counts = np.log10(kept["samples"]) if is_power else kept["samples"]
            slope, fit = np.polyfit(counts, logarithms, 1)[0], logarithms.corr(counts) ** 2
        fits.append((*key, slope, fit))
    return pd.DataFrame(fits, columns=[*keys, "slope", "fit"])


def velocity_errors(
    runs: pd.DataFrame, predictions: pd.DataFrame, keys: list[str], transient: float
) -> pd.DataFrame:
    """By `keys`, the relative RMS error of each law where the speed is above a tenth of its peak."""
    theories, sums = predictions.groupby([*keys, "run"]), []
    for key, run in runs[runs["time"] >= transient].groupby([*keys, "run"]):
        angles, velocities, theory = (
            run["angle"].to_numpy(),
            run["velocity"].to_numpy(),
            theories.get_group(key),
        )
        fast = np.abs(velocities) >= np.abs(velocities).max() / 10
        laws = [np.interp(angles[fast], theory["angle"], theory[law], period=2 * np.pi) for law in _LAWS]
        misses = np.sum((laws - velocities[fast]) ** 2, axis=1)
        sums.append((*key[:-1], np.sum(velocities[fast] ** 2), *misses))
    squares = pd.DataFrame(sums, columns=[*keys, "simulated", *_LAWS], dtype=float).groupby(keys).sum()
    return np.sqrt(squares[_LAWS].div(squares["simulated"], axis=0))


def refined(values: Array, factor: int) -> Array:
    """A periodic function on a grid `factor` times as fine as its even one, through its Fourier series."""
    harmonics = np.fft.rfft(values)
    harmonics[-1] /= 2  # the highest harmonic of an even grid is counted twice on a finer one
    return factor * np.fft.irfft(harmonics, factor * len(values))


def resting_angles(errors: Array) -> Array:
    """Where a bump that follows Δ from each angle of an even grid stops; NaN if Δ has no falling zero."""
    step = 2 * np.pi / len(errors)
    before = np.flatnonzero((errors > 0) & (np.roll(errors, -1) <= 0))
    if not len(before):
        return np.full(len(errors), math.nan)
    zeros = step * (before + errors[before] / (errors[before] - np.roll(errors, -1)[before]))
    ahead = np.searchsorted(before, np.arange(len(errors)))
    return zeros[np.where(errors > 0, ahead, ahead - 1) % len(zeros)]
