"""What Fig S1 says of storing sparse patterns."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.cohen.analyse.transitions import transition_width
from attractor_atlas.cohen.claims.sharpening import sharpening
from attractor_atlas.cohen.claims.tolerances import BORDERLINE_ROW, SOLVER
from attractor_atlas.cohen.claims.words import GOOD_MATCH, SLIGHT, STANDARD_ERRORS
from attractor_atlas.cohen.theory import critical_capacity
from attractor_atlas.pipeline.criteria import below, near, near_relative
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_POINT = ["neurons", "sparse", "figS01.threshold"]
_SWEPT = [*_POINT, "figS01.rows", "figS01.sparsenesses"]
_STORED = [*_SWEPT, "figS01.capacity_loads"]
_CONTROLS = [*_STORED, "figS01.controls"]
_WHOLE, _SIZES = [*_POINT, "figS01.whole_matrices"], ["sparse", "figS01.sizes"]


def statements(
    curves: pd.DataFrame, moments: pd.DataFrame, whole: pd.DataFrame, by_size: pd.DataFrame
) -> Iterator[Statement]:
    yield from _capacity(curves)
    yield Statement(
        "moments",
        "The replica theory matches the row sum and row norm for sparse patterns very well",
        _moments(moments, whole),
        where="Details; Fig S1c, d",
        reason="At CV = 1 it matches for f ≥ 0.5. For sparser patterns the row norm at N = 256 lies"
        " well above the theory; the text gives neither N nor f.",
    )
    yield from _very_sparse(whole, by_size)


def _capacity(curves: pd.DataFrame) -> Iterator[Statement]:
    ends = curves.assign(ratio=curves["half_stored"] / curves["capacity"]).drop_duplicates(
        ["family", "value"]
    )
    yield Statement(
        "capacity",
        "Sparse patterns can be stored up to the replica theory's critical capacity",
        [
            Measurement(
                f"load at which half the rows are feasible, over α_C, f = {sparseness}",
                lookup(ends, "ratio", family="sparseness", value=sparseness),
                near_relative(1, SLIGHT),
                paper_value="1",
                caveat="The paper does not define `stored`; we count feasible rows.",
                about=_STORED,
                tolerance=BORDERLINE_ROW,
            )
            for sparseness in (1, 0.5, 0.25, 0.1)
        ],
        where="Details; Fig S1e",
    )
    yield Statement(
        "capacity-2",
        "That capacity does not depend on the exponent, the pattern variation, the threshold or the size",
        [
            Measurement(
                f"largest relative distance from α_C over the values of {symbol}",
                (rows(ends, family=family)["ratio"] - 1).abs().max(skipna=False),
                GOOD_MATCH,
                paper_value="0",
                about=_CONTROLS,
                tolerance=BORDERLINE_ROW,
            )
            for family, symbol in [
                ("exponent", "n"),
                ("variation", "CV"),
                ("threshold", "θ"),
                ("neurons", "N"),
            ]
        ],
        where="Details; Fig S1f",
    )
    widths = [
        transition_width(curve, "stored") for _, curve in rows(curves, family="neurons").groupby("value")
    ]
    yield sharpening("capacity", "Details; Fig S1f", widths, BORDERLINE_ROW, _CONTROLS)
    sparse, sparser = (f * critical_capacity(f) for f in (1e-6, 1e-12))
    power = Measurement(
        "power of log(1/f) in f α_C, between f = 1e-6 and 1e-12",
        math.log2(sparser / sparse),  # log(1/f) doubles
        near(-1, 0.5),
        paper_value="−1",
        about=[],
    )
    yield Statement(
        "alpha_c",
        "For very sparse patterns the capacity scales as 1/(f log(1/f))",
        [power],
        where="Details; Fig S1g",
    )


def _moments(moments: pd.DataFrame, whole: pd.DataFrame) -> Iterator[Measurement]:
    for column, words in [("row_sum", "row sum"), ("row_norm", "row norm")]:
        yield Measurement(
            f"mean {words} over theory, all rows, f = 0.5",
            lookup(whole, column, sparseness=0.5) / lookup(whole, f"theory_{column}", sparseness=0.5),
            near_relative(1, SLIGHT),
            paper_value="1",
            reading="all rows at one load, f = 0.5",
            about=_WHOLE,
        )
        theory = moments[f"theory_{column}"]
        excess = (moments[column] - theory).abs() - STANDARD_ERRORS * moments[f"{column}_error"]
        # The theory's row sum passes through zero, where no relative error exists.
        scale, note = (
            (theory.abs().clip(lower=1), " (or 1, if more)") if column == "row_sum" else (theory, "")
        )
        for sparseness, error in (excess.clip(lower=0) / scale).groupby(moments["sparseness"]).max().items():
            yield Measurement(
                f"worst {words} error beyond two standard errors, over theory{note}, f = {sparseness:g}",
                error,
                GOOD_MATCH,
                paper_value="a very good match",
                reading=f"every load, f = {sparseness:g}",
                about=[*_SWEPT, "figS01.moment_loads"],
                tolerance=SOLVER,
            )


def _very_sparse(whole: pd.DataFrame, by_size: pd.DataFrame) -> Iterator[Statement]:
    ratios = (by_size["row_norm"] / by_size["theory_row_norm"]).to_numpy()
    measure = partial(Measurement, about=_SIZES, tolerance=SOLVER)
    trend = measure(
        "error of the mean row norm at the largest N over that at the least",
        abs((ratios[-1] - 1) / (ratios[0] - 1)),
        below(0.5),
        paper_value="tends to 0",
        caveat="The theory is for large N; figS01.moments judges the curves as drawn.",
    )
    yield Statement(
        "norm_f01",
        "For very sparse patterns the row norm approaches the replica theory as the network grows",
        [trend],
        where="Details; Fig S1d",
    )
    at_fixed = lookup(whole, "row_norm", sparseness=0.1) / lookup(whole, "theory_row_norm", sparseness=0.1)
    yield Statement(
        "norm_f01-2",
        "How far the row norm of very sparse patterns exceeds the theory at finite N",
        [
            measure("mean row norm over theory, all rows, f = 0.1", at_fixed, about=_WHOLE),
            *(
                measure(f"mean row norm over theory, near the best θ, N = {neurons}", ratio)
                for neurons, ratio in zip(by_size["neurons"], ratios, strict=True)
            ),
        ],
    )
