"""Fig 1: storing dense patterns."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.dense_curves import POINT, curve_tables
from attractor_atlas.cohen.analyse.densities import density_table
from attractor_atlas.cohen.claims import all_or_none
from attractor_atlas.cohen.claims.fig01_storage import statements
from attractor_atlas.cohen.claims.tolerances import CURVES, SEARCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows

_MOMENTS = ["neurons", "load", "row_sum", "row_norm"]


def run(
    settings: Settings,
    moments: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    critical_loads: pd.DataFrame,
    shares: pd.DataFrame,
    ratios: pd.DataFrame,
    self_coupled: pd.DataFrame,
    activation_moments: pd.DataFrame,
    mixed: pd.DataFrame,
) -> Analysis:
    tables, point = curve_tables(moments, solver_rows, stability), settings.dense
    grouped = pd.concat([shares, mixed.assign(system="mixed")]).groupby(["system", "neurons", "load"])[
        "stable"
    ]
    by_size = grouped.agg(stable="mean", stable_error="sem").reset_index()
    by_size["exponent"] = np.where(
        by_size["system"] == "marginal", settings.fig01.sizes.marginal.exponent, point.exponent
    )
    families = [ratios.assign(family="variation"), activation_moments.assign(family="activation")]
    over_theory = _over_theory(
        pd.concat(families).reindex(columns=["family", *POINT, *_MOMENTS]).fillna(vars(point))
    )
    convergence = (
        rows(over_theory, family="variation").drop(columns=["family", *POINT[:3]]).reset_index(drop=True)
    )
    densities = density_table(list(rows(moments, family="variation")["variation"].unique()))
    return Analysis(
        tables | {"densities": densities, "by_size": by_size, "convergence": convergence},
        [
            *all_or_none.statements(by_size, settings.neurons, stability, critical_loads),
            *statements(tables["weights"], solver_rows, stability, self_coupled, over_theory),
        ],
        CURVES | {"by_size.stable": SEARCH, "by_size.stable_error": SEARCH},
    )


def _over_theory(moments: pd.DataFrame) -> pd.DataFrame:
    """The mean over networks of the row sum and row norm, each divided by its theory."""
    ratios = []
    for (exponent, smoothness, threshold, variation), cases in moments.groupby(POINT):
        theory = DenseTheory(Activation(exponent, smoothness), variation)
        sums, norms = theory.row_sum(threshold), theory.row_norm(cases["load"])
        ratios.append(cases.assign(row_sum=cases["row_sum"] / sums, row_norm=cases["row_norm"] / norms))
    grouped = pd.concat(ratios).groupby(["family", *POINT, "neurons"])[["row_sum", "row_norm"]]
    return grouped.mean().join(grouped.sem().add_suffix("_error")).reset_index()
