"""Fig 1: storing dense patterns."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.dense_curves import TOLERANCES, curve_tables
from attractor_atlas.cohen.analyse.densities import density_table
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, exactly, near_relative
from attractor_atlas.pipeline.selection import lookup, rows


def run(
    moments: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame, critical_loads: pd.DataFrame
) -> Analysis:
    tables = curve_tables(moments, solver_rows, stability)
    weights = rows(tables["weights"], family="variation")
    claims = [
        *_storage_claims(solver_rows, stability),
        *_moment_claims(rows(weights, load=0.5)),
        *_non_normal_claims(weights.merge(rows(stability, family="variation"))),
        *_stability_claims(rows(critical_loads, family="variation")),
    ]
    return Analysis(
        tables | {"densities": density_table(list(weights["variation"].unique()))}, claims, TOLERANCES
    )


def _storage_claims(solver_rows: pd.DataFrame, stability: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "clarabel",
        statement="Eq 19 solves the minimal-norm problem",
        quantity="largest relative distance from Clarabel's rows",
        paper_value="0",
        measured=solver_rows["disagreement"].max(),
        criterion=below(1e-6),
        tolerance=Tolerance(absolute=1e-6),
    )
    for spare, name in [(1, "N − 1"), (0, "N")]:
        yield Claim(
            "capacity",
            statement="The critical capacity of dense patterns is 1, whatever g and CV",
            quantity=f"share of rows that Clarabel finds feasible at P = {name}",
            paper_value=str(spare),
            measured=rows(stability, spare_neurons=spare)["stored"].mean(),
            criterion=exactly(spare),
        )


def _moment_claims(half_load: pd.DataFrame) -> Iterator[Claim]:
    ratios: dict[str, tuple[str, str, list[float]]] = {
        "row_sum": ("row_sum", "Eq 7", [1, 2]),
        "row_norm": ("row_norm", "Eq 6", [0.5, 1]),
        "row_norm_heavy": ("row_norm", "Eq 6", [2, 4]),
    }
    for name, (column, equation, variations) in ratios.items():
        words = column.replace("_", " ")
        for variation in variations:
            simulated, theory = (
                lookup(half_load, at, variation=variation) for at in (column, f"theory_{column}")
            )
            yield Claim(
                name,
                statement=f"{equation} gives a good match to the {words}",
                quantity=f"mean {words} over theory, α = 0.5, CV = {variation:g}",
                paper_value="1",
                measured=simulated / theory,
                criterion=near_relative(1, GOOD_MATCH),
            )


def _non_normal_claims(curves: pd.DataFrame) -> Iterator[Claim]:
    for column, words in [("asymmetry", "asymmetry of W"), ("non_normality", "non-normality of J")]:
        by_load = [lookup(curves, column, variation=2, load=load) for load in (0.125, 0.5, 0.875)]
        by_variation = rows(curves, load=0.5)[column]
        for cause, values, where in [
            ("load", by_load, "α = 1/8, 1/2, 7/8 at CV = 2"),
            ("pattern variation", by_variation, "the CVs at α = 0.5"),
        ]:
            yield Claim(
                "non_normal",
                statement=f"The {words} grows with the {cause}",
                quantity=f"least step of the {words} over {where}",
                paper_value="positive",
                measured=smallest_step(values),
                criterion=above(0),
                tolerance=Tolerance(absolute=1e-4),
            )


def _stability_claims(critical_loads: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "alpha_s",
        statement="Stability ends at a load below the critical capacity",
        quantity="largest α_S over the CVs",
        paper_value="below 1",
        measured=critical_loads["critical_load"].max(),
        criterion=below(1 - GOOD_MATCH),
        tolerance=SEARCH,
    )
    for point in critical_loads.itertuples():
        theory = DenseTheory(Activation(point.exponent, point.smoothness), point.variation)
        predicted = float(theory.critical_load(point.threshold))
        yield Claim(
            "alpha_s",
            statement="Eq 16 predicts the critical load for stability",
            quantity=f"simulated α_S at CV = {point.variation:g}",
            paper_value=f"{predicted:.3f}",
            measured=point.critical_load,
            criterion=near_relative(predicted, GOOD_MATCH),
            tolerance=SEARCH,
        )
