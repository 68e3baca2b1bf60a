"""The source tables that Figs 1 and S3 share: each simulated curve with its theory."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.tables import Tables

POINT = ["exponent", "smoothness", "threshold", "variation"]
_MEASURES = ["row_sum", "row_norm", "median_row_norm", "rms_row_norm", "asymmetry"]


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
