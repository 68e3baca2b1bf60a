"""Fig S1: without training, heterogeneity shatters the ring."""

import math

import pandas as pd

from attractor_atlas.darshan.claims.figS01_untrained import statements
from attractor_atlas.darshan.claims.tolerances import (
    SENSITIVE,
    SINGLE,
)
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.untrained import bump_amplitude, mean_squared_error
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis, Tolerance

_SQUARES = Tolerance(relative=2e-3)
_GRID = ["ensemble", "neurons", "heterogeneity"]


def run(
    settings: Settings,
    weights: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
    speeds: pd.DataFrame,
    squared_errors: pd.DataFrame,
    fates: pd.DataFrame,
    misses: pd.DataFrame,
) -> Analysis:
    means = _means(squared_errors, settings.amplitude)
    tables = {
        "weights": weights,
        "errors": errors,
        "runs": runs[["strength", "run", "time", "angle"]],
        "speeds": speeds,
        "means": means,
        "fates": fates[["network", "resting_places", "early_move", "departure", "arrival"]],
    }
    claims = statements(fates, misses, speeds, means)
    tolerances = {"errors": SINGLE, "runs": SENSITIVE, "speeds": _SQUARES, "means": _SQUARES}
    return Analysis(tables, claims, tolerances | {"fates": Tolerance(relative=0.02)})


def _means(squared_errors: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    """With Eq 107 at the A of g = 0 (`corrected`, `printed`), and at that of Eqs 103-104 (`solved`)."""
    means = over_networks(squared_errors, _GRID, "squared_error")
    means["mean_at_bump"] = over_networks(squared_errors, _GRID, "squared_error_at_bump")["mean"]
    forms = {"corrected": (False, False), "printed": (True, False)}
    forms |= {"solved": (False, True), "solved_as_printed": (True, True)}
    has_bump = {level: bump_amplitude(level, amplitude) > 0 for level in means["heterogeneity"].unique()}
    for column, (as_printed, is_solved) in forms.items():
        means[column] = [
            mean_squared_error(level, amplitude, neurons, as_printed=as_printed, self_consistent=is_solved)
            if has_bump[level] or not is_solved
            else math.nan
            for level, neurons in zip(means["heterogeneity"], means["neurons"], strict=True)
        ]
    return means
