"""Section VI B: the distribution of relaxation times. Each statement is judged at both gains of Fig 7."""

import math
from collections.abc import Iterator
from typing import Any

import pandas as pd

from attractor_atlas.can.claims.words import DOMINATES, HEAVY_TAIL, TYPICALLY, WIDE_RANGE
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.statements import Measurement, Statement

_CONTROL = "the same active units under static biases, with no gates"
_TAIL = "(q99 − q90)/(q90 − q50)"


def statements(summary: pd.DataFrame, step_distance: float, checked_runs: int) -> Iterator[Statement]:
    # Chaotic runs end at other times on another CPU, which moves a statistic by less than its error.
    error = 1 / math.sqrt(summary["runs"].min())
    ends = {"lower gain": summary.iloc[0], "higher gain": summary.iloc[-1]}

    def at_both(quantity: str, column: str, *criterion: Any, **details: Any) -> list[Measurement]:
        return [
            Measurement(f"{quantity}, {at}", own[column], *criterion, **details) for at, own in ends.items()
        ]

    yield Statement(
        "heavy_tail",
        "Relaxation times after a kick span a wide range, with a heavy tail",
        [test for at, own in ends.items() for test in _shape(at, own, Tolerance(relative=10 * error))],
        where="Abstract; Section VI B; Fig 7",
        headline=True,
        reason="The tail is heavier than an exponential in every case. The range narrows as the gain nears 1,"
        " and at g = 1.2 falls just short of our bar; the paper does not give its two gains.",
    )
    loose, wide = Tolerance(absolute=3 * error), Tolerance(relative=20 * error)
    shapes = [
        *at_both(f"{_TAIL} of the control's pooled runs", "static_tail_ratio", tolerance=wide),
        *at_both(f"{_TAIL} of the control within networks", "static_own_tail_ratio", tolerance=wide),
    ]
    text = "The shape of the tail, unlike the width of the range, does not need the gates"
    yield Statement("heavy_tail-2", text, shapes)
    quantity = "time to rest over that of a decay at the abscissa, median over the faster half of runs"
    yield Statement(
        "cutoff",
        "The short relaxation times are set by the spectral abscissa of the bulk",
        at_both(quantity, "short_ratio", DOMINATES, paper_value="dominates", tolerance=loose),
        where="Section VI B",
        reason="The paper does not give its two gains, and at a high one the gates switch for longer.",
    )
    quantity = "different sheets that a network comes to rest on, per kick"
    yield Statement(
        "sheets",
        "One network has many sheets, and a moderate kick moves it between them",
        at_both(quantity, "sheet_share", TYPICALLY, paper_value="many", tolerance=loose),
        where="Abstract; Section VI B",
    )
    yield Statement(
        "quantiles",
        "Where the lower cut-off lies, which depends on the chosen tolerance",
        at_both("1% quantile of the settled runs", "first_centile", tolerance=Tolerance(relative=error)),
    )
    yield Statement(
        "unsettled",
        "How often a kicked network is still moving at the cap",
        at_both("share of runs that do not settle", "unsettled", tolerance=Tolerance(absolute=error / 4)),
    )
    distance = Measurement(
        "Kolmogorov-Smirnov distance between the same kicks at two steps",
        step_distance,
        tolerance=Tolerance(absolute=0.5 / math.sqrt(max(1, checked_runs))),
    )
    yield Statement("step_size", "The distribution hardly depends on the time step", [distance])


def _shape(at: str, summary: pd.Series, tolerance: Tolerance) -> Iterator[Measurement]:
    """Pooling networks makes a tail by itself, so a second reading divides by each network's median."""
    for reading, column in {
        "pooled over networks": "tail_ratio",
        "within networks": "own_tail_ratio",
    }.items():
        yield Measurement(
            f"{_TAIL} of the settled runs, {reading}, {at}",
            summary[column],
            HEAVY_TAIL,
            paper_value="heavier than exponential",
            reading=reading,
            tolerance=tolerance,
        )
    yield Measurement(
        f"q99 of the settled runs over their network's median, {at}",
        summary["own_range"],
        WIDE_RANGE,
        paper_value="a wide range",
        reading="within networks",
        control=Control(_CONTROL, summary["static_own_range"]),
        tolerance=tolerance,
    )
