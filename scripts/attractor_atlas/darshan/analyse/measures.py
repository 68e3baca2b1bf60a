"""Measurements that several figures share."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Claim, Tolerance
from attractor_atlas.pipeline.criteria import at_least, below


def count_clusters(points: Array, distance: float) -> int:
    """How many of the points, given as rows, remain when each removes the later ones within `distance`."""
    count = 0
    while len(points):
        points, count = points[np.linalg.norm(points - points[0], axis=1) > distance], count + 1
    return count


def decay_fits(table: pd.DataFrame, keys: list[str], column: str) -> pd.DataFrame:
    """For each group, the slope and R² of a line through log10 |column| against M."""
    fits = []
    for key, group in table.groupby(keys):
        kept = group[group[column].abs() > 0]
        slope = fit = math.nan
        if len(kept) >= 3:
            logarithms = np.log10(kept[column].abs())
            slope, fit = np.polyfit(kept["samples"], logarithms, 1)[0], logarithms.corr(kept["samples"]) ** 2
        fits.append((*key, slope, fit))
    return pd.DataFrame(fits, columns=[*keys, "slope", "fit"])


def exponential_claims(name: str, subject: str, fits: pd.DataFrame, among: str) -> Iterator[Claim]:
    """That `subject` falls with M, and along a straight line on a logarithmic axis."""
    yield Claim(
        name,
        statement=f"{subject} falls as M grows",
        quantity=f"shallowest slope of log10 RMS against M, {among}",
        paper_value="negative",
        measured=fits["slope"].max(),
        criterion=below(0),
        tolerance=Tolerance(relative=0.03),
    )
    yield Claim(
        name,
        statement=f"{subject} is exponential in M",
        quantity=f"least R² of that line, {among}",
        paper_value="1",
        measured=fits["fit"].min(),
        criterion=at_least(0.8),
        tolerance=Tolerance(relative=0.03),
    )


def velocity_errors(runs: pd.DataFrame, predictions: pd.DataFrame, transient: float) -> pd.DataFrame:
    """By curve, the relative RMS error of each law where the speed is above a tenth of its peak."""
    laws, compared = ["velocity", "projected_velocity"], []
    for (curve, index), run in runs[runs["time"] >= transient].groupby(["curve", "run"]):
        fast = run[run["velocity"].abs() >= run["velocity"].abs().max() / 10]
        theory = predictions[(predictions["curve"] == curve) & (predictions["run"] == index)]
        misses = {
            law: np.interp(fast["angle"], theory["angle"], theory[law], period=2 * np.pi) - fast["velocity"]
            for law in laws
        }
        compared.append(pd.DataFrame({"curve": curve, "simulated": fast["velocity"], **misses}))
    if not compared:
        return pd.DataFrame(columns=laws, dtype=float)
    squares = pd.concat(compared).set_index("curve").pow(2).groupby("curve").sum()
    return np.sqrt(squares[laws].div(squares["simulated"], axis=0))
