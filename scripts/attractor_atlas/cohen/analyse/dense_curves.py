"""The source tables that Figs 1 and S3 share: each simulated curve with its theory."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.standards import SEARCH, SOLVER
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.claims import Claim, Tolerance
from attractor_atlas.pipeline.criteria import exactly
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.tables import Tables

POINT = ["exponent", "smoothness", "threshold", "variation"]
_MEASURES = ["row_sum", "row_norm", "median_row_norm", "rms_row_norm", "asymmetry"]
TOLERANCES = {
    "solver_rows": SOLVER,
    "solver_rows.disagreement": Tolerance(absolute=1e-6),
    "stability.stable": SEARCH,
    "stability.non_normality": Tolerance(relative=1e-3),
}


def curve_tables(moments: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame) -> Tables:
    """Means over networks beside Eqs 6 and 7, Clarabel's rows, the shares stored and stable, and each g."""
    keys = [*POINT, *(["family"] if "family" in moments else [])]
    grouped = moments.groupby([*keys, "load"], sort=False)[_MEASURES]
    weights = grouped.mean().join(grouped.sem().add_suffix("_error")).reset_index()
    voltages, activations = np.linspace(-10, 6, 321), []
    for point, curve in weights.groupby(keys, sort=False):
        exponent, smoothness, threshold, variation = point[:4]
        activation = Activation(exponent, smoothness)
        theory = DenseTheory(activation, variation)
        weights.loc[curve.index, "theory_row_sum"] = float(theory.row_sum(threshold))
        weights.loc[curve.index, "theory_row_norm"] = theory.row_norm(curve["load"])
        labels = dict(zip(keys, point, strict=True))
        activations.append(pd.DataFrame({**labels, "voltage": voltages, "rate": activation.rate(voltages)}))
    return {
        "weights": weights,
        "solver_rows": solver_rows,
        "stability": stability,
        "activations": pd.concat(activations),
    }


def capacity_claims(stability: pd.DataFrame, varied: str, where: str) -> Iterator[Claim]:
    """That N - 1 patterns can be stored on every curve, and N on none."""
    for spare, name in [(1, "N − 1"), (0, "N")]:
        yield Claim(
            "capacity",
            statement=f"The critical capacity for dense patterns is 1, whatever the {varied}",
            where=where,
            quantity=f"share of rows that Clarabel finds feasible at P = {name}",
            paper_value=str(spare),
            measured=rows(stability, spare_neurons=spare)["stored"].mean(),
            criterion=exactly(spare),
        )
