"""Fig S2: the stability transition for sparse patterns."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.cohen.analyse.standards import SEARCH
from attractor_atlas.cohen.analyse.transitions import crossing_load, sharpening_claim, transition_width
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, exactly
from attractor_atlas.pipeline.selection import at_largest, rows

# A near tie between two thresholds can go either way on another CPU.
_CLIMB = Tolerance(relative=0.03, absolute=0.02)


def run(transitions: pd.DataFrame, exponents: pd.DataFrame) -> Analysis:
    grouped = transitions.groupby(["curve", "sparseness", "neurons", "load"])
    curves = grouped.agg(
        stable=("stable", "mean"),
        stable_error=("stable", "sem"),
        threshold=("threshold", "median"),
        abscissa=("abscissa", "mean"),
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
        *_transition_claims(tables["by_sparseness"], tables["by_size"]),
        *_exponent_claims(exponents),
    ]
    return Analysis(tables, claims, dict.fromkeys(tables, _CLIMB))


def _transition_claims(by_sparseness: pd.DataFrame, by_size: pd.DataFrame) -> Iterator[Claim]:
    critical = by_sparseness.groupby("sparseness")["critical_load"].first()
    yield Claim(
        "alpha_s",
        statement="α_S grows as patterns get sparser",
        quantity="least step of α_S as f falls",
        paper_value="positive",
        measured=smallest_step(critical.iloc[::-1]),
        criterion=above(0),
        caveat="The slope of a silent neuron is taken as 0.",
        tolerance=_CLIMB,
    )
    yield Claim(
        "alpha_s",
        statement="With σ = 0, no dense pattern is stable",
        quantity="largest share of stable patterns at f = 1",
        paper_value="0",
        measured=rows(by_sparseness, sparseness=1)["stable"].max(),
        criterion=exactly(0),
    )
    widths = [transition_width(curve, "stable") for _, curve in by_size.groupby("neurons")]
    yield sharpening_claim("stability", widths, _CLIMB)
    sparse = by_sparseness[by_sparseness["sparseness"] < 1]
    yield Claim(
        "theta",
        statement="The best threshold is negative wherever patterns are stable",
        quantity="share of the loads below α_S where it is not",
        paper_value="0",
        measured=(sparse["threshold"][sparse["abscissa"] < STABLE_BELOW] >= 0).mean(),
        criterion=exactly(0),
    )
    yield Claim(
        "theta",
        statement="The best threshold is always negative, even above α_S",
        quantity="share of all loads where it is not, f < 1",
        paper_value="0",
        measured=(sparse["threshold"] >= 0).mean(),
        criterion=exactly(0),
        caveat="The loads are chosen.",
        tolerance=Tolerance(absolute=0.1),
    )
    yield Claim(
        "theta",
        statement="The abscissa rises monotonically with the load",
        quantity="least step of the median abscissa, f < 1",
        paper_value="positive",
        measured=sparse.groupby("curve")["abscissa"].diff().min(),
        criterion=above(0),
        tolerance=SEARCH,
    )


def _exponent_claims(exponents: pd.DataFrame) -> Iterator[Claim]:
    def best(variation: float) -> float:
        curve = (
            rows(exponents, variation=variation).groupby("exponent", as_index=False)["critical_load"].mean()
        )
        return at_largest(curve, "exponent", of="critical_load")

    one_step = Tolerance(absolute=0.251)
    yield Claim(
        "best_n",
        statement="At low pattern variation the best exponent is sublinear",
        quantity="n with the largest α_S, averaged over f, at CV = 0.5",
        paper_value="below 1",
        measured=best(0.5),
        criterion=below(1),
        tolerance=one_step,
    )
    for variation in (1, 2):
        yield Claim(
            "best_n",
            statement="At high pattern variation the best exponent is about 1",
            quantity=f"distance from 1 of the n with the largest α_S, averaged over f, at CV = {variation}",
            paper_value="0",
            measured=abs(best(variation) - 1),
            criterion=at_most(0.25),
            caveat="The criterion is one step of the chosen grid.",
            tolerance=one_step,
        )
