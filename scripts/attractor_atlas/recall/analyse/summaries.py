"""From trials to curves."""

import math

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Fig02

# In single precision, another CPU can send a trial near a gate's wall or a basin's edge the other way.
CURVE_TOLERANCES = {
    **{f"curves.{column}": Tolerance(relative=0.1) for column in ("error", "low", "high")},
    "curves.lost": Tolerance(absolute=0.5),
}


def with_own(ours: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    """With the rows of the user's models, if there are any."""
    return pd.concat([ours, own], ignore_index=True) if len(own) else ours


def damage_sweep(trials: pd.DataFrame, delay: int, figure: Fig02) -> pd.DataFrame:
    """The trials at this delay, intact and then at each level of Fig 2."""
    usual = rows(trials, delay=delay)
    levels = [rows(usual, kind=kind, level=at) for kind in KINDS for at in getattr(figure, kind)]
    return pd.concat([rows(usual, kind="none"), *levels])


def network_errors(trials: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Each network's mean absolute error in degrees, with its number of trials and of lost ones."""
    groups = trials.assign(error=trials["error_degrees"].abs()).groupby([*keys, "network"], sort=False)
    return groups.agg(error=("error", "mean"), trials=("error", "size"), lost=("lost", "sum")).reset_index()


def error_curves(trials: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """The mean `error` over networks, and the `low` and `high` ends of their range."""
    groups = network_errors(trials, keys).groupby(keys, sort=False)
    spread = {"error": ("error", "mean"), "low": ("error", "min"), "high": ("error", "max")}
    return groups.agg(**spread, trials=("trials", "sum"), lost=("lost", "sum")).reset_index()


def interval_curves(trials: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """The mean `error` over networks, and the `low` and `high` ends of its 95% interval.

    That is Student's, for the logarithm of the mean, since errors are positive and skewed.
    """
    groups = network_errors(trials, keys).groupby(keys, sort=False)
    curves = groups.agg(
        error=("error", "mean"), half=("error", "sem"), networks=("error", "size"), lost=("lost", "sum")
    )
    half = curves.pop("half") * stdtrit(curves["networks"] - 1, 0.975)
    factor = np.exp(half / curves["error"])
    return curves.assign(low=curves["error"] / factor, high=curves["error"] * factor).reset_index()


def exponent(curve: pd.DataFrame, column: str) -> float:
    """The slope of log error against the log of a column, or NaN without two points."""
    if len(curve) < 2:
        return math.nan
    return float(np.polyfit(np.log(curve[column]), np.log(curve["error"]), 1)[0])
