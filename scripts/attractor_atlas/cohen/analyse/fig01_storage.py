"""Fig 1: storing dense patterns."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.all_or_none import stability_claims
from attractor_atlas.cohen.analyse.dense_curves import TOLERANCES, capacity_claims, curve_tables
from attractor_atlas.cohen.analyse.densities import density_table
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.cohen.settings import Point, Settings
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near_relative
from attractor_atlas.pipeline.selection import lookup, rows

_PRINTED_VARIATION = 2


def run(
    settings: Settings,
    moments: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    critical_loads: pd.DataFrame,
    shares: pd.DataFrame,
    ratios: pd.DataFrame,
    self_coupled: pd.DataFrame,
) -> Analysis:
    tables, point = curve_tables(moments, solver_rows, stability), settings.dense
    weights, by_variation = rows(tables["weights"], family="variation"), rows(stability, family="variation")
    grouped = shares.groupby(["system", "neurons", "load"])["stable"]
    by_size = grouped.agg(stable="mean", stable_error="sem").reset_index()
    by_size["exponent"] = np.where(
        by_size["system"] == "marginal", settings.fig01.sizes.marginal.exponent, point.exponent
    )
    convergence = _over_theory(ratios, point)
    claims = [
        *stability_claims(by_size, settings.neurons, by_variation, rows(critical_loads, family="variation")),
        *capacity_claims(
            stability, "activation function and pattern variation", "Mean-field theory; Fig 1e, j"
        ),
        *_solution_claims(solver_rows, self_coupled),
        *_row_sum_claims(tables["weights"], convergence),
        *_row_norm_claims(weights, convergence),
        *_non_normal_claims(weights.merge(by_variation)),
    ]
    densities = density_table(list(weights["variation"].unique()))
    return Analysis(
        tables | {"densities": densities, "by_size": by_size, "convergence": convergence},
        claims,
        TOLERANCES | {"by_size.stable": SEARCH, "by_size.stable_error": SEARCH},
    )


def _over_theory(moments: pd.DataFrame, point: Point) -> pd.DataFrame:
    """The mean over networks of the row sum and row norm, each divided by its theory."""
    ratios = []
    for variation, cases in moments.groupby("variation"):
        theory = DenseTheory(Activation(point.exponent, point.smoothness), variation)
        sums, norms = theory.row_sum(point.threshold), theory.row_norm(cases["load"])
        ratios.append(cases.assign(row_sum=cases["row_sum"] / sums, row_norm=cases["row_norm"] / norms))
    grouped = pd.concat(ratios).groupby(["variation", "neurons"])[["row_sum", "row_norm"]]
    return grouped.mean().join(grouped.sem().add_suffix("_error")).reset_index()


def _solution_claims(solver_rows: pd.DataFrame, self_coupled: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "clarabel",
        statement="The closed form of Eq 19 solves the minimal-norm problem",
        where="Details, Eq 19",
        quantity="largest relative distance from Clarabel's rows",
        paper_value="0",
        measured=solver_rows["disagreement"].max(),
        criterion=below(1e-6),
        tolerance=Tolerance(absolute=1e-6),
    )
    for variation, loads in self_coupled.groupby("variation").mean().iterrows():
        yield Claim(
            "self_coupling",
            statement="Self-couplings can be neglected in deriving stability",
            where="Theory of stability, after Eq 8",
            quantity=f"α_S with self-couplings (Eq 8) over α_S without (Eq 19), CV = {variation:g}",
            paper_value="negligible",
            measured=loads["eq_8"] / loads["eq_19"] if loads["eq_19"] else np.nan,
            criterion=near_relative(1, GOOD_MATCH),
            open_choice=True,
            reason="At N = 256 self-couplings lower the critical load by a tenth to a fifth; the paper does"
            " not say how large a difference it neglects or at what size, and we tried no other.",
            tolerance=Tolerance(absolute=0.03),
        )


def _row_sum_claims(weights: pd.DataFrame, convergence: pd.DataFrame) -> Iterator[Claim]:
    half_load = rows(weights, load=0.5)
    errors = (half_load["row_sum"] / half_load["theory_row_sum"] - 1).abs().groupby(half_load["family"]).max()
    largest = rows(convergence, neurons=convergence["neurons"].max())
    for words, error in [
        ("the activations of Fig 1b", errors.get("activation", np.nan)),
        ("the CVs, at the largest N", (largest["row_sum"] - 1).abs().max()),
    ]:
        yield Claim(
            "row_sum",
            statement="Eq 7 gives a good match to the sum of a neuron's weights",
            where="Mean-field theory; Fig 1b, g",
            quantity=f"largest relative error of the mean row sum over {words}, α = 0.5",
            paper_value="a good match",
            measured=error,
            criterion=below(GOOD_MATCH),
        )
    yield Claim(
        "row_sum",
        statement="How far heavy tails move the row sum from Eq 7 at N = 256",
        quantity="largest relative error of the mean row sum over the CVs of Fig 1g, α = 0.5",
        measured=errors.get("variation", np.nan),
    )
    yield Claim(
        "inhibition",
        statement="Near the best parameters the weights are dominated by inhibition",
        where="Optimal parameters; Fig 1g",
        quantity="largest mean row sum over the CVs and loads, at n = σ = 1 and θ = −2",
        paper_value="negative",
        measured=rows(weights, family="variation")["row_sum"].max(),
        criterion=below(0),
    )


def _row_norm_claims(weights: pd.DataFrame, convergence: pd.DataFrame) -> Iterator[Claim]:
    def ratio(column: str, variation: float, load: float = 0.5) -> float:
        where = {"variation": variation, "load": load}
        return lookup(weights, column, **where) / lookup(weights, "theory_row_norm", **where)

    errors = (convergence.pivot(index="variation", columns="neurons", values="row_norm") - 1).abs()
    claim = partial(
        Claim,
        "row_norm",
        statement="In large networks the norm of a neuron's weights follows Eq 6, and diverges at capacity",
        where="Mean-field theory; Fig 1c, h",
    )
    yield claim(
        quantity="relative error of the mean row norm at the largest N, α = 0.5, CV = 2",
        paper_value="a good match",
        measured=errors.iloc[:, -1].get(_PRINTED_VARIATION, np.nan),
        criterion=below(GOOD_MATCH),
    )
    yield claim(
        quantity="that error at the largest N over that at the least, largest over the CVs",
        paper_value="tends to 0",
        measured=(errors.iloc[:, -1] / errors.iloc[:, 0]).max(),
        criterion=below(1),
    )
    yield claim(
        quantity="growth of the mean row norm from α = 1/2 to 15/16, over that of Eq 6, CV = 2",
        paper_value="1",
        measured=ratio("row_norm", _PRINTED_VARIATION, 15 / 16) / ratio("row_norm", _PRINTED_VARIATION),
        criterion=near_relative(1, GOOD_MATCH),
    )
    summaries = {"median_row_norm": "median", "row_norm": "mean", "rms_row_norm": "root mean square"}
    for column, words in summaries.items():
        yield Claim(
            "row_norm_heavy",
            statement="Eq 6 gives a good match to the norm of a neuron's weights at N = 256, CV = 2",
            where="Mean-field theory; Fig 1c",
            quantity=f"{words} row norm over theory, α = 0.5, CV = 2",
            reading=f"the {words} over rows",
            paper_value="1",
            measured=ratio(column, _PRINTED_VARIATION),
            criterion=near_relative(1, GOOD_MATCH),
            reason="The paper does not say how rows are summarised: the median row matches, while a few heavy"
            " rows lift the mean and the root mean square more than a tenth above the theory.",
        )
    for column in ("median_row_norm", "row_norm"):
        yield Claim(
            "row_norm_heavy",
            statement="How far heavier tails move the row norm from Eq 6 at N = 256",
            quantity=f"{summaries[column]} row norm over theory, α = 0.5, CV = 4",
            measured=ratio(column, 4),
        )


def _non_normal_claims(curves: pd.DataFrame) -> Iterator[Claim]:
    for column, words in [("asymmetry", "asymmetry of W"), ("non_normality", "non-normality of J")]:
        by_load = [lookup(curves, column, variation=2, load=load) for load in (0.125, 0.5, 0.875)]
        for values, over in [
            (by_load, "α = 1/8, 1/2, 7/8 at CV = 2"),
            (rows(curves, load=0.5)[column], "the CVs at α = 0.5"),
        ]:
            yield Claim(
                "non_normal",
                statement=f"The {words} grows with the load and with pattern variation",
                where="Mean-field theory; Fig 1d, i",
                quantity=f"least step of the {words} over {over}",
                paper_value="positive",
                measured=smallest_step(values),
                criterion=above(0),
                tolerance=Tolerance(absolute=1e-3),
            )
