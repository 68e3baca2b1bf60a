"""Fig 3: phase diagrams of the critical load for stability."""

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.cohen.settings import Settings, Slice
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, exactly
from attractor_atlas.pipeline.selection import lookup, rows

_AXES = ("exponent", "smoothness", "threshold")
_TERMS = ["bulk", "average", "memory"]


def run(settings: Settings, cube: pd.DataFrame) -> Analysis:
    shown, cube = settings.fig03.shown, with_theory(cube)
    simulated = rows(cube, variation=shown.variation)
    best = pd.concat(
        cube.groupby(["variation", axis])[["critical_load", "theory"]]
        .max()
        .rename_axis(["variation", "value"])
        .reset_index()
        .assign(axis=axis)
        for axis in _AXES[:2]
    )
    tables = {
        "maps": _views(simulated, ["critical_load"], "max", shown),
        "terms": _views(_terms(simulated, shown), _TERMS, "min", shown),
        "best": best,
    }
    claims = [*_optimum_claims(cube, best, shown), *_boundary_claims(simulated, shown)]
    return Analysis(tables, claims, {"maps.critical_load": SEARCH, "best.critical_load": SEARCH})


def _terms(simulated: pd.DataFrame, shown: Slice) -> pd.DataFrame:
    """The three terms of Eq 16 on a finer grid. Each is negative on its stable side."""
    low, high = simulated[list(_AXES)].min(), simulated[list(_AXES)].max()
    exponents = np.union1d(np.linspace(low["exponent"], high["exponent"], 61).round(9), shown.exponent)
    smoothnesses = np.union1d(
        np.geomspace(low["smoothness"], high["smoothness"], 36).round(9), shown.smoothness
    )
    thresholds = np.union1d(np.linspace(low["threshold"], high["threshold"], 97).round(9), shown.threshold)
    values = []
    for shape in product(exponents, smoothnesses):
        theory = DenseTheory(Activation(*shape), shown.variation)
        applies = theory.memory_correlation(thresholds) > LINEAR_CORRELATION
        memory = np.where(applies, theory.memory_eigenvalue(thresholds), np.nan)
        values.append(
            [np.full(len(thresholds), theory.bulk_centre), theory.average_eigenvalue(thresholds), memory]
        )
    index = pd.MultiIndex.from_product([exponents, smoothnesses, thresholds], names=_AXES)
    return pd.DataFrame(np.hstack(values).T, index, _TERMS).reset_index()


def _views(table: pd.DataFrame, columns: list[str], optimum: str, shown: Slice) -> pd.DataFrame:
    """Each pair of axes, with the third at its shown value and at its optimum."""
    views = []
    for pair in combinations(_AXES, 2):
        (third,) = set(_AXES) - set(pair)
        value = getattr(shown, third)
        for view, chosen in [("fixed", table[table[third] == value]), ("optimised", table)]:
            plane = chosen.groupby(list(pair))[columns].agg(optimum).rename_axis(["x", "y"]).reset_index()
            views.append(
                plane.assign(view=view, third_axis=third, third_value=value if view == "fixed" else np.nan)
            )
    return pd.concat(views)


def _optimum_claims(cube: pd.DataFrame, best: pd.DataFrame, shown: Slice) -> Iterator[Claim]:
    optima = cube.loc[cube.groupby("variation")["critical_load"].idxmax()]
    yield Claim(
        "best_n",
        statement="The best exponent is near 1 at every CV",
        quantity="largest distance of the best n from 1",
        paper_value="0",
        measured=round((optima["exponent"] - 1).abs().max(), 9),
        criterion=at_most(GOOD_MATCH),
        tolerance=Tolerance(absolute=0.051),
    )
    yield Claim(
        "best_sigma",
        statement="The best smoothness is near 1 at every CV",
        quantity="largest distance of the best σ from 1, in octaves",
        paper_value="0",
        measured=np.log2(optima["smoothness"]).abs().max(),
        criterion=at_most(1),
        tolerance=Tolerance(absolute=0.51),
    )
    curve = rows(best, axis="smoothness", variation=shown.variation)["critical_load"]
    yield Claim(
        "best_sigma",
        statement="The best smoothness is finite and not zero",
        quantity="best α_S at either end of the σ grid, relative to the peak",
        paper_value="below 1",
        measured=curve.iloc[[0, -1]].max() / curve.max() if curve.max() else np.nan,
        criterion=below(1 - GOOD_MATCH),
        tolerance=Tolerance(absolute=0.03),
    )
    for column, source in [("theory", "Eq 16"), ("critical_load", "simulation")]:
        linear, square = (
            lookup(best, column, axis="exponent", variation=shown.variation, value=n) for n in (1, 2)
        )
        yield Claim(
            "theory_n",
            statement=f"Stability is substantial only near n = 1, by {source}",
            quantity=f"best α_S at n = 2, relative to n = 1 ({source})",
            paper_value="small",
            measured=square / linear if linear else np.nan,
            criterion=below(0.5),
            tolerance=SEARCH,
        )


def _boundary_claims(simulated: pd.DataFrame, shown: Slice) -> Iterator[Claim]:
    line = rows(simulated, exponent=shown.exponent, smoothness=shown.smoothness)
    bound = DenseTheory(Activation(shown.exponent, shown.smoothness), shown.variation).memory_threshold()
    for side, measured, criterion in [
        ("least α_S below", line["critical_load"][line["threshold"] < bound].min(), above(0)),
        ("largest α_S above", line["critical_load"][line["threshold"] > bound].max(), exactly(0)),
    ]:
        yield Claim(
            "theta_bound",
            statement="Eq 18 bounds the thresholds that allow stability",
            quantity=f"{side} the bound, at n = σ = 1",
            paper_value=f"bound at θ = {bound:.3f}",
            measured=measured,
            criterion=criterion,
            tolerance=SEARCH,
        )
    is_stable, is_predicted = simulated["critical_load"] > 0, simulated["theory"] > 0
    yield Claim(
        "phase",
        statement="Where Eq 16 forbids stability, simulation finds none",
        quantity="share of those cells with α_S = 0",
        paper_value="1",
        measured=(~is_stable[~is_predicted]).mean(),
        criterion=above(0.8),
        caveat="The grid is chosen.",
        tolerance=SEARCH,
    )
    yield Claim(
        "phase",
        statement="Where Eq 16 allows stability, simulation may still find none",
        quantity="share of those cells with α_S > 0",
        measured=is_stable[is_predicted].mean(),
        tolerance=SEARCH,
    )
