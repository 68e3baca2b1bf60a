"""Fig S2: the stability transition for sparse patterns."""

import pandas as pd

from attractor_atlas.cohen.analyse.transitions import crossing_load
from attractor_atlas.cohen.claims.figS02_stability import statements
from attractor_atlas.cohen.claims.tolerances import CLIMB
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows

_BY_THRESHOLD = ("threshold", "threshold_low", "threshold_high", "row_sum")


def run(settings: Settings, transitions: pd.DataFrame, exponents: pd.DataFrame) -> Analysis:
    grouped = transitions.groupby(["curve", "sparseness", "neurons", "load"])
    curves = grouped.agg(
        stable=("stable", "mean"),
        stable_error=("stable", "sem"),
        threshold=("threshold", "median"),
        threshold_low=("threshold_low", "median"),
        threshold_high=("threshold_high", "median"),
        abscissa=("abscissa", "mean"),
        mean_abscissa=("mean_abscissa", "mean"),
        row_sum=("row_sum", "mean"),
    ).reset_index()
    # Dense patterns of linear neurons have the eigenvalue 0 at every θ, so none is best.
    curves["threshold"] = curves["threshold"].mask(curves["abscissa"].abs() < -STABLE_BELOW)
    for _, curve in curves.groupby("curve"):
        margins = curve.assign(margin=STABLE_BELOW - curve["abscissa"])
        curves.loc[curve.index, "critical_load"] = crossing_load(margins, "margin", 0)
    by_size = curves["curve"].str.startswith("half")
    tables = {
        "by_sparseness": curves[~curves["curve"].str.startswith("half_")].sort_values(["sparseness", "load"]),
        "by_size": curves[by_size].sort_values(["neurons", "load"]),
        "exponents": exponents,
    }
    swept, distance = rows(exponents, **vars(settings.sparse)), transitions["disagreement"].max()
    claims = statements(tables["by_sparseness"], tables["by_size"], exponents, swept, distance)
    by_threshold = [f"{name}.{column}" for name in ("by_sparseness", "by_size") for column in _BY_THRESHOLD]
    return Analysis(
        tables, claims, dict.fromkeys(tables, CLIMB) | dict.fromkeys(by_threshold, Tolerance(0.3))
    )
