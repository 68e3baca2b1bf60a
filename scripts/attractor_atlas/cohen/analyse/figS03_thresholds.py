"""Fig S3: storing dense patterns at several thresholds."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.dense_curves import TOLERANCES, curve_tables
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near_relative
from attractor_atlas.pipeline.selection import lookup

_LOW_THRESHOLDS = (-8, -4, -2)


def run(
    moments: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame, critical_loads: pd.DataFrame
) -> Analysis:
    tables = curve_tables(moments, solver_rows, stability)
    return Analysis(tables, _claims(tables["weights"], critical_loads), TOLERANCES)


def _claims(weights: pd.DataFrame, critical_loads: pd.DataFrame) -> Iterator[Claim]:
    point = critical_loads.iloc[0]
    theory = DenseTheory(Activation(point["exponent"], point["smoothness"]), point["variation"])
    for threshold in (-8, 0):
        predicted = float(theory.row_sum(threshold))
        yield Claim(
            "row_sum",
            statement="Eq 7 gives a good match to the row sum",
            quantity=f"mean row sum at α = 0.5, θ = {threshold}",
            paper_value=f"{predicted:.3f}",
            measured=lookup(weights, "row_sum", threshold=threshold, load=0.5),
            criterion=near_relative(predicted, GOOD_MATCH),
        )
    simulated = np.array([lookup(critical_loads, "critical_load", threshold=at) for at in _LOW_THRESHOLDS])
    for source, loads in [("simulation", simulated), ("Eq 11", theory.bulk_critical_load(_LOW_THRESHOLDS))]:
        yield Claim(
            "theta_flat",
            statement=f"Below its upper bound the threshold has a minor effect on α_S, by {source}",
            quantity=f"range of α_S over θ = −8, −4, −2, relative to its mean ({source})",
            paper_value="minor",
            measured=np.ptp(loads) / loads.mean() if loads.mean() else 0.0,
            criterion=below(GOOD_MATCH),
            tolerance=Tolerance(absolute=0.02 if source == "simulation" else 1e-6),
        )
