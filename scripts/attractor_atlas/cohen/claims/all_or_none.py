"""What Fig 1 says of stability: a transition, below capacity, from all patterns to none."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.dense_curves import POINT
from attractor_atlas.cohen.analyse.transitions import crossing_load, transition_width
from attractor_atlas.cohen.claims.tolerances import SEARCH, SHARE
from attractor_atlas.cohen.claims.words import ALL, CLEAR, NONE, SLIGHT
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

USUAL = ["neurons", "pattern_step", "dense", "curves"]
FAMILIES = {"variation": [*USUAL, "fig01.variations"], "activation": [*USUAL, "fig01.activations"]}
CURVES = [*USUAL, "fig01.variations", "fig01.activations"]
_SIZES = [
    "neurons",
    "dense",
    "curves",
    "fig01.sizes.loads",
    "fig01.sizes.pooled_neurons",
    "fig01.sizes.neurons",
]


def statements(
    by_size: pd.DataFrame, neurons: int, stability: pd.DataFrame, critical_loads: pd.DataFrame
) -> Iterator[Statement]:
    yield Statement(
        "all_or_none",
        "Dense patterns are all stable below a critical load, and all unstable above it",
        [*_at_printed_point(by_size, neurons), *_on_curves(stability.merge(critical_loads))],
        where="Abstract; Mean-field theory; Fig 1e, j",
        headline=True,
        reason="The transition is sharp at n = σ = 1. At n = 1.1, where λ_mem is near zero, many patterns"
        " are unstable well below the critical load; the text does not give the exponents of Fig 1e.",
    )
    marginal = rows(by_size, system="marginal")
    yield Statement(
        "all_or_none-2",
        "Where λ_mem is near zero, stable and unstable patterns coexist",
        [
            Measurement(
                f"share of the loads at which 10% to 90% of patterns are stable, N = {size}",
                (shares := rows(marginal, neurons=size)["stable"]).between(0.1, 0.9).mean(),
                about=[*_SIZES, "fig01.sizes.marginal"],
                tolerance=Tolerance(absolute=1.01 / len(shares)),
            )
            for size in marginal["neurons"].agg(["min", "max"])
        ],
    )
    padded = rows(by_size, system="control")
    larger = partial(Measurement, about=[*_SIZES, "fig01.sizes.control_gain"], tolerance=SHARE)
    yield Statement(
        "all_or_none-3",
        "Larger weights with the same fixed points lower the critical load, but keep the transition",
        [
            larger("α_S with the larger weights", crossing_load(padded, "stable", 0.5)),
            larger("share of their patterns on the wrong side, clear of that α_S", _exceptions(padded)),
        ],
    )
    yield from _critical_loads(rows(by_size, system="usual"), critical_loads)


def _sides(curve: pd.DataFrame, critical: float) -> tuple[float, float]:
    """The shares that are stable clearly below, and clearly above, this load."""
    loads, stable = curve["load"], curve["stable"]
    return stable[loads * CLEAR <= critical].mean(), stable[loads >= CLEAR * critical].mean()


def _exceptions(curve: pd.DataFrame) -> float:
    low, high = _sides(curve, crossing_load(curve, "stable", 0.5))
    return np.fmax(1 - low, high)


def _at_printed_point(by_size: pd.DataFrame, neurons: int) -> Iterator[Measurement]:
    usual = rows(by_size, system="usual")
    yield Measurement(
        "share of patterns unstable below 2/3 of α_S, or if larger stable above 3/2 of it, CV = 2",
        _exceptions(rows(usual, neurons=neurons)),
        NONE,
        paper_value="none",
        control=Control("patterns of unequal CVs in one network", _exceptions(rows(by_size, system="mixed"))),
        about=[*_SIZES, "fig01.variations"],
        tolerance=SEARCH,
    )
    widths = [transition_width(curve, "stable") for _, curve in usual.groupby("neurons")]
    yield Measurement(
        "width of the transition at the largest N over that at the least, CV = 2",
        widths[-1] / widths[0] if widths[0] else np.nan,
        below(1),
        paper_value="tends to 0",
        about=_SIZES,
        tolerance=Tolerance(absolute=0.05),
    )


def _on_curves(stability: pd.DataFrame) -> Iterator[Measurement]:
    for family, panel, reading in [
        ("variation", "j", "at n = σ = 1, in Fig 1j"),
        ("activation", "e", "at every activation of Fig 1e"),
    ]:
        curves = rows(stability[stability["spare_neurons"] > 0], family=family).groupby(POINT)
        sides = pd.DataFrame([_sides(curve, curve["critical_load"].iloc[0]) for _, curve in curves])
        share = partial(Measurement, reading=reading, about=FAMILIES[family], tolerance=SHARE)
        over = f"over the curves of Fig 1{panel}"
        yield share(f"least share stable below 2/3 of α_S, {over}", sides[0].min(), ALL, paper_value="all")
        yield share(
            f"largest share stable above 3/2 of α_S, {over}", sides[1].max(), NONE, paper_value="none"
        )


def _critical_loads(by_size: pd.DataFrame, critical_loads: pd.DataFrame) -> Iterator[Statement]:
    load = partial(Measurement, tolerance=SEARCH)
    largest = critical_loads["critical_load"].max()
    yield Statement(
        "alpha_s",
        "Stability ends at a load well below the critical capacity",
        [
            load(
                "largest α_S over the curves", largest, below(1 - SLIGHT), paper_value="below 1", about=CURVES
            )
        ],
        where="Abstract; Mean-field theory; Fig 1e, j",
    )
    ratios = pd.Series(
        point.critical_load / theory if (theory := _estimate(*point[1:5])) else np.nan
        for point in rows(critical_loads, family="variation")[[*POINT, "critical_load"]].itertuples()
    )
    yield Statement(
        "alpha_s-2",
        "How the simulated α_S compares with Eq 16, which the paper calls an estimate",
        [
            load(f"{words} ratio of the two, over the CVs", ratio, about=FAMILIES["variation"])
            for words, ratio in [("least", ratios.min()), ("largest", ratios.max())]
        ],
    )
    yield Statement(
        "alpha_s-3",
        "How the simulated α_S moves with the size of the network",
        [
            load(
                f"load at which half the patterns are stable, CV = 2, N = {size}",
                crossing_load(rows(by_size, neurons=size), "stable", 0.5),
                about=_SIZES,
            )
            for size in by_size["neurons"].agg(["min", "max"])
        ],
    )


def _estimate(exponent: float, smoothness: float, threshold: float, variation: float) -> float:
    return float(DenseTheory(Activation(exponent, smoothness), variation).critical_load(threshold))
