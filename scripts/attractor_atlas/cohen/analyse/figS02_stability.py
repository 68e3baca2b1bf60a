"""Fig S2: the stability transition for sparse patterns."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.analyse.transitions import crossing_load, sharpening_claim, transition_width
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, below, exactly, near
from attractor_atlas.pipeline.selection import rows

# A near tie between two thresholds can go either way on another CPU.
_CLIMB = Tolerance(relative=0.03, absolute=0.02)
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
    claims = [
        Claim(
            "clarabel",
            statement="The active-set weights of the searches are Clarabel's",
            quantity="largest relative distance between the two",
            measured=transitions["disagreement"].max(),
            tolerance=Tolerance(absolute=1e-3),
        ),
        _agreement(tables["by_sparseness"], rows(exponents, **vars(settings.sparse))),
        *_transition_claims(tables["by_sparseness"], tables["by_size"], exponents),
        *_exponent_claims(exponents),
    ]
    by_threshold = [f"{name}.{column}" for name in ("by_sparseness", "by_size") for column in _BY_THRESHOLD]
    return Analysis(
        tables, claims, dict.fromkeys(tables, _CLIMB) | dict.fromkeys(by_threshold, Tolerance(0.3))
    )


def _agreement(by_sparseness: pd.DataFrame, swept: pd.DataFrame) -> Claim:
    curves = by_sparseness[by_sparseness["critical_load"] > 0].groupby("sparseness")["critical_load"].first()
    return Claim(
        "agreement",
        statement="Panel a, by Clarabel and all eigenvalues, and the search of panel e find the same α_S",
        quantity="largest relative difference over f",
        measured=(swept.set_index("sparseness")["critical_load"] / curves - 1).abs().max(),
        tolerance=_CLIMB,
    )


def _transition_claims(
    by_sparseness: pd.DataFrame, by_size: pd.DataFrame, exponents: pd.DataFrame
) -> Iterator[Claim]:
    critical = by_sparseness.groupby("sparseness")["critical_load"].first()
    yield Claim(
        "alpha_s",
        statement="The sparser the patterns, the higher the critical load for stability",
        where="Details; Fig S2a",
        quantity="least step of α_S as f falls",
        paper_value="positive",
        measured=smallest_step(critical.iloc[::-1]),
        criterion=above(0),
        caveat="The slope of a silent neuron is taken as 0.",
        tolerance=_CLIMB,
    )
    noiseless = partial(
        Claim,
        "alpha_s",
        statement="Without noise (σ = 0), no dense pattern is stable",
        where="Details; Fig S2a, e",
        paper_value="0",
        criterion=exactly(0),
    )
    yield noiseless(
        quantity="largest share of stable patterns at f = 1",
        measured=rows(by_sparseness, sparseness=1)["stable"].max(),
        caveat="At n = 1 the abscissa is exactly 0, which we do not count as stable.",
    )
    yield noiseless(
        quantity="largest α_S at f = 1 over all exponents and CVs",
        measured=rows(exponents, sparseness=1)["critical_load"].max(),
        tolerance=SEARCH,
    )
    widths = [transition_width(curve, "stable") for _, curve in by_size.groupby("neurons")]
    yield sharpening_claim("stability", "Details; Fig S2b", widths, _CLIMB)
    yield from _threshold_claims(by_sparseness[by_sparseness["sparseness"] < 1])


def _threshold_claims(sparse: pd.DataFrame) -> Iterator[Claim]:
    claim = partial(
        Claim,
        "theta",
        statement="For sparse patterns the best threshold is always negative",
        where="Details; Fig S2c",
        paper_value="0",
        criterion=exactly(0),
        caveat="The loads are chosen.",
        reason="It is negative wherever patterns are stable; at a few of our highest loads, where hardly any"
        " is, a slightly positive threshold is better by a hair.",
    )
    yield claim(
        quantity="share of the loads below α_S where it is not",
        reading="where patterns are stable",
        measured=(sparse["threshold"][sparse["abscissa"] < STABLE_BELOW] >= 0).mean(),
    )
    yield claim(
        quantity="share of all loads where it is not, f < 1",
        reading="at every load",
        measured=(sparse["threshold"] >= 0).mean(),
        tolerance=Tolerance(absolute=0.04),
    )
    yield Claim(
        "theta",
        statement="Where the best threshold is not negative, a negative one is nearly as good",
        quantity="share of all loads at which no negative θ is near the best, f < 1",
        measured=(sparse["threshold_low"] >= 0).mean(),
        tolerance=Tolerance(absolute=0.04),
    )
    for sparseness, row_sum in sparse.groupby("sparseness")["row_sum"].max().items():
        yield Claim(
            "inhibition",
            statement="At the best threshold, the weights that store sparse patterns are mainly inhibitory",
            where="Details; Fig S1c",
            quantity=f"largest mean row sum over the loads, f = {sparseness:g}",
            reading=f"f = {sparseness:g}",
            paper_value="negative",
            measured=row_sum,
            criterion=below(0),
            reason="The paper does not give f: it holds at f = 0.1, but at f = 0.5 a wide range of thresholds"
            " is nearly as good as the best, and the row sum changes sign within that range.",
            tolerance=Tolerance(absolute=0.5),  # a tie between two thresholds can move it this far
        )
    for column, words in [("abscissa", "median"), ("mean_abscissa", "mean")]:
        yield Claim(
            "theta",
            statement="The spectral abscissa of sparse patterns rises monotonically with the load",
            where="Details; Fig S2d",
            quantity=f"least step of the {words} abscissa, f < 1",
            reading=f"the {words} over patterns",
            paper_value="positive",
            measured=sparse.groupby("curve")[column].diff().min(),
            criterion=above(0),
            tolerance=SEARCH,
        )


def _exponent_claims(exponents: pd.DataFrame) -> Iterator[Claim]:
    def curve(variation: float) -> pd.Series:
        return rows(exponents, variation=variation).groupby("exponent")["critical_load"].mean()

    yield Claim(
        "best_n",
        statement="For sparse patterns of low variation the best exponent is sublinear",
        where="Details; Fig S2e",
        quantity="n at the peak of α_S, averaged over f, at CV = 0.5",
        paper_value="below 1",
        measured=_peak(curve(0.5)),
        criterion=below(1),
        tolerance=_CLIMB,
    )
    claim = partial(
        Claim,
        "best_n",
        statement="For sparse patterns of high variation the best exponent is about 1",
        where="Optimal parameters; Details; Fig S2e",
        reason="The best exponent drifts above 1 as CV grows, to about 1.2 at CV = 2, so it"
        " depends on how near 1 is meant.",
        tolerance=_CLIMB,
    )
    for variation in (1, 2):
        loads = curve(variation)
        yield claim(
            quantity=f"n at the peak of α_S, averaged over f, at CV = {variation}",
            reading="the peak is within a quarter of 1",
            paper_value="about 1",
            measured=_peak(loads),
            criterion=near(1, 0.25),
        )
        yield claim(
            quantity=f"α_S at n = 1 over the best, averaged over f, at CV = {variation}",
            reading="n = 1 is nearly as good as the best",
            paper_value="1",
            measured=loads.get(1.0, np.nan) / loads.max() if loads.any() else np.nan,
            criterion=at_least(1 - GOOD_MATCH),
        )


def _peak(loads: pd.Series) -> float:
    """Of the parabola through the largest value and its neighbours, which near ties do not make jump."""
    if not loads.any():
        return np.nan
    if (at := loads.argmax()) in (0, len(loads) - 1):
        return loads.index[at]
    square, slope, _ = np.polyfit(loads.index[at - 1 : at + 2], loads.iloc[at - 1 : at + 2], 2)
    return -slope / (2 * square)
