"""Fig S3: storing dense patterns at several thresholds."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.dense_curves import TOLERANCES, capacity_claims, curve_tables
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, exactly
from attractor_atlas.pipeline.selection import lookup, rows

_LOW_THRESHOLDS = (-8, -4, -2)


def run(
    moments: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame, critical_loads: pd.DataFrame
) -> Analysis:
    tables = curve_tables(moments, solver_rows, stability)
    claims = [
        *capacity_claims(stability, "threshold", "Mean-field theory; Fig S3e"),
        *_claims(tables["weights"], stability, critical_loads),
    ]
    return Analysis(tables, claims, TOLERANCES)


def _claims(weights: pd.DataFrame, stability: pd.DataFrame, critical_loads: pd.DataFrame) -> Iterator[Claim]:
    half_load = rows(weights, load=0.5)
    yield Claim(
        "row_sum",
        statement="Eq 7 gives a good match to the row sum at every threshold",
        where="Mean-field theory; Fig S3b",
        quantity="largest relative error of the mean row sum over the thresholds, α = 0.5",
        paper_value="a good match",
        measured=(half_load["row_sum"] / half_load["theory_row_sum"] - 1).abs().max(),
        criterion=below(GOOD_MATCH),
    )
    point = critical_loads.iloc[0]
    theory = DenseTheory(Activation(point["exponent"], point["smoothness"]), point["variation"])
    simulated = np.array([lookup(critical_loads, "critical_load", threshold=at) for at in _LOW_THRESHOLDS])
    yield Claim(
        "theta_flat",
        statement="Below its upper bound, the threshold has a minor effect on stability",
        where="Phase diagrams",
        quantity="range of α_S over θ = −8, −4, −2, relative to its mean (simulation)",
        paper_value="minor",
        measured=_relative_range(simulated),
        criterion=below(GOOD_MATCH),
        caveat="Measured at n = σ = 1; the threshold matters more at large σ.",
        tolerance=Tolerance(absolute=0.02),
    )
    yield Claim(
        "theta_flat",
        statement="Eq 11 depends on the threshold far more than simulation does",
        quantity="range of α_S over θ = −8, −4, −2, relative to its mean (Eq 11)",
        measured=_relative_range(theory.bulk_critical_load(_LOW_THRESHOLDS)),
    )
    yield Claim(
        "above_bound",
        statement="Above the threshold of Eq 17 the uniform mode makes every pattern unstable",
        where="Eqs 16 and 17; Fig S3e",
        quantity="largest share of stable patterns at any load, at such thresholds",
        paper_value="0",
        measured=stability["stable"][stability["threshold"] > theory.average_threshold()].max(),
        criterion=exactly(0),
    )


def _relative_range(loads: Array) -> float:
    return np.ptp(loads) / loads.mean() if loads.mean() else np.nan
