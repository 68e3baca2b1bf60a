"""The claims of Fig 1 about stability: a transition, below capacity, from all patterns to none."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.analyse.transitions import crossing_load, transition_width
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.claims import Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_least, at_most, below
from attractor_atlas.pipeline.selection import rows

_CLEAR = 1.5  # a load is clear of the transition if it differs from α_S by this factor
_EXCEPTIONS = 0.05  # the paper says that all patterns "tend to be" stable, or unstable


def stability_claims(
    by_size: pd.DataFrame, neurons: int, by_variation: pd.DataFrame, critical_loads: pd.DataFrame
) -> Iterator[Claim]:
    """From the shares stable at several N, and from the curves of panel j with their α_S."""
    yield from _headline(by_size, neurons, by_variation.merge(critical_loads))
    marginal = rows(by_size, system="marginal")
    for size in marginal["neurons"].agg(["min", "max"]):
        shares = rows(marginal, neurons=size)["stable"]
        yield Claim(
            "all_or_none",
            statement="Where λ_mem is near zero (n = 1.1), stable and unstable patterns coexist",
            quantity=f"share of the loads at which 10% to 90% of patterns are stable, N = {size}",
            measured=shares.between(0.1, 0.9).mean(),
            tolerance=Tolerance(absolute=1.01 / len(shares)),
        )
    yield from _critical_loads(rows(by_size, system="usual"), critical_loads)


def _headline(by_size: pd.DataFrame, neurons: int, by_variation: pd.DataFrame) -> Iterator[Claim]:
    claim = partial(
        Claim,
        "all_or_none",
        statement="Dense patterns are all stable below a critical load, and all unstable above it",
        where="Abstract; Mean-field theory; Fig 1e, j",
        headline=True,
        caveat="Measured at the printed n = σ = 1 and θ = −2.",
        tolerance=SEARCH,
    )
    low = partial(claim, paper_value="all", criterion=at_least(1 - _EXCEPTIONS))
    high = partial(claim, paper_value="none", criterion=at_most(_EXCEPTIONS))
    usual, control = (rows(by_size, system=system, neurons=neurons) for system in ("usual", "control"))
    critical = crossing_load(usual, "stable", 0.5)
    yield low(
        quantity="share of patterns that are stable below 2/3 of α_S, CV = 2",
        measured=_stable_below(usual, critical),
        control=Control("larger weights with the same fixed points", _stable_below(control, critical)),
    )
    yield high(
        quantity="share of patterns that are stable above 3/2 of α_S, CV = 2",
        measured=_stable_above(usual, critical),
    )
    stored = by_variation[by_variation["spare_neurons"] > 0]
    yield low(
        quantity="share of patterns that are stable below 2/3 of α_S, all CVs",
        measured=_stable_below(stored, stored["critical_load"]),
    )
    yield high(
        quantity="share of patterns that are stable above 3/2 of α_S, all CVs",
        measured=_stable_above(stored, stored["critical_load"]),
    )
    widths = [
        transition_width(curve, "stable") for _, curve in rows(by_size, system="usual").groupby("neurons")
    ]
    yield claim(
        quantity="width of the transition at the largest N over that at the least, CV = 2",
        paper_value="tends to 0",
        measured=widths[-1] / widths[0] if widths[0] else np.nan,
        criterion=below(1),
        tolerance=Tolerance(absolute=0.05),
    )


def _stable_below(curve: pd.DataFrame, critical: float | pd.Series) -> float:
    return curve["stable"][curve["load"] * _CLEAR <= critical].mean()


def _stable_above(curve: pd.DataFrame, critical: float | pd.Series) -> float:
    return curve["stable"][curve["load"] >= _CLEAR * critical].mean()


def _critical_loads(by_size: pd.DataFrame, critical_loads: pd.DataFrame) -> Iterator[Claim]:
    claim = partial(Claim, "alpha_s", tolerance=SEARCH)
    yield claim(
        statement="Stability ends at a load well below the critical capacity",
        where="Abstract; Mean-field theory; Fig 1j",
        quantity="largest α_S over the CVs",
        paper_value="below 1",
        measured=critical_loads["critical_load"].max(),
        criterion=below(1 - GOOD_MATCH),
    )
    for point in critical_loads.itertuples():
        theory = DenseTheory(Activation(point.exponent, point.smoothness), point.variation)
        yield claim(
            statement="How the simulated α_S compares with Eq 16, which the paper calls an estimate",
            quantity=f"simulated α_S at CV = {point.variation:g}",
            paper_value=f"{float(theory.critical_load(point.threshold)):.3f} by Eq 16",
            measured=point.critical_load,
        )
    for size in by_size["neurons"].agg(["min", "max"]):
        yield claim(
            statement="How the simulated α_S moves with the size of the network",
            quantity=f"load at which half the patterns are stable, CV = 2, N = {size}",
            measured=crossing_load(rows(by_size, neurons=size), "stable", 0.5),
        )
