"""What Fig S2 says of the stability of sparse patterns."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.transitions import transition_width
from attractor_atlas.cohen.claims.sharpening import sharpening
from attractor_atlas.cohen.claims.tolerances import CLIMB, SEARCH
from attractor_atlas.cohen.claims.words import NEAR_LINEAR, NEARLY_BEST
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, exactly
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_CURVES = ["neurons", "sparse", "figS02.thresholds", "figS02.near_best", "figS02.transitions"]
_SWEEP = ["neurons", "pattern_step", "figS02.thresholds", "figS02.sweep"]
_ONE_LOAD = Tolerance(absolute=0.04)


def statements(
    by_sparseness: pd.DataFrame,
    by_size: pd.DataFrame,
    exponents: pd.DataFrame,
    swept: pd.DataFrame,
    distance: float,
) -> Iterator[Statement]:
    """`swept` has panel e at the n and CV of panel a; `distance` is between the two solvers."""
    critical = by_sparseness.groupby("sparseness")["critical_load"].first()
    solvers = Measurement(
        "largest relative distance between the two",
        distance,
        about=_CURVES,
        tolerance=Tolerance(absolute=1e-3),
    )
    yield Statement("clarabel", "The active-set weights of the searches are Clarabel's", [solvers])
    difference = Measurement(
        "largest relative difference over f",
        (swept.set_index("sparseness")["critical_load"] / critical[critical > 0] - 1).abs().max(),
        tolerance=CLIMB,
    )
    yield Statement(
        "agreement",
        "Panel a, by Clarabel and all eigenvalues, and the search of panel e find the same α_S",
        [difference],
    )
    step = Measurement(
        "least step of α_S as f falls",
        smallest_step(critical.iloc[::-1]),
        above(0),
        paper_value="positive",
        caveat="The slope of a silent neuron is taken as 0.",
        about=_CURVES,
        tolerance=CLIMB,
    )
    yield Statement(
        "alpha_s",
        "The sparser the patterns, the higher the critical load for stability",
        [step],
        where="Details; Fig S2a",
    )
    none = partial(Measurement, criterion=exactly(0), paper_value="0")
    yield Statement(
        "alpha_s-2",
        "Without noise (σ = 0), no dense pattern is stable",
        [
            none(
                "largest share of stable patterns at f = 1",
                rows(by_sparseness, sparseness=1)["stable"].max(),
                caveat="At n = 1 the abscissa is exactly 0, which we do not count as stable.",
                about=_CURVES,
            ),
            none(
                "largest α_S at f = 1 over all exponents and CVs",
                rows(exponents, sparseness=1)["critical_load"].max(),
                about=_SWEEP,
                tolerance=SEARCH,
            ),
        ],
        where="Details; Fig S2a, e",
    )
    widths = [transition_width(curve, "stable") for _, curve in by_size.groupby("neurons")]
    yield sharpening("stability", "Details; Fig S2b", widths, CLIMB, _CURVES)
    yield from _threshold(by_sparseness[by_sparseness["sparseness"] < 1])
    yield from _exponent(exponents[exponents["sparseness"] < 1])


def _threshold(sparse: pd.DataFrame) -> Iterator[Statement]:
    measure = partial(Measurement, about=_CURVES)
    never = partial(measure, criterion=exactly(0), paper_value="0")
    yield Statement(
        "theta",
        "For sparse patterns the best threshold is always negative",
        [
            never(
                "share of the loads below α_S where it is not",
                (sparse["threshold"][sparse["abscissa"] < STABLE_BELOW] >= 0).mean(),
                reading="where patterns are stable",
            ),
            never(
                "share of all loads where it is not, f < 1",
                (sparse["threshold"] >= 0).mean(),
                reading="at every load",
                tolerance=_ONE_LOAD,
            ),
        ],
        where="Details; Fig S2c",
        reason="At n = CV = 1 it is negative wherever patterns are stable; at a few of our highest loads,"
        " where hardly any is, a slightly positive threshold is better by a hair.",
    )
    yield Statement(
        "inhibition",
        "At the best threshold, the weights that store sparse patterns are mainly inhibitory",
        [
            measure(
                f"largest mean row sum over the loads, f = {sparseness:g}",
                row_sum,
                below(0),
                paper_value="negative",
                reading=f"f = {sparseness:g}",
                tolerance=Tolerance(absolute=0.5),  # a tie between two thresholds can move it this far
            )
            for sparseness, row_sum in sparse.groupby("sparseness")["row_sum"].max().items()
        ],
        where="Details; Fig S1c",
        reason="The paper does not give f: it holds at f = 0.1, and at every f if n = 1.5. At n = 1 and"
        " f = 0.5 many thresholds are nearly as good as the best, and the row sum changes sign among them.",
    )
    yield Statement(
        "theta-2",
        "The spectral abscissa of sparse patterns rises monotonically with the load",
        [
            measure(
                f"least step of the {words} abscissa, f < 1",
                sparse.groupby("curve")[column].diff().min(),
                above(0),
                paper_value="positive",
                reading=f"the {words} over patterns",
                tolerance=SEARCH,
            )
            for column, words in [("abscissa", "median"), ("mean_abscissa", "mean")]
        ],
        where="Details; Fig S2d",
    )
    share = measure(
        "share of all loads at which no negative θ is near the best, f < 1",
        (sparse["threshold_low"] >= 0).mean(),
        tolerance=_ONE_LOAD,
    )
    yield Statement(
        "theta-3", "Where the best threshold is not negative, a negative one is nearly as good", [share]
    )


def _exponent(exponents: pd.DataFrame) -> Iterator[Statement]:
    def curves(variation: float) -> pd.DataFrame:
        return rows(exponents, variation=variation).pivot(
            index="exponent", columns="sparseness", values="critical_load"
        )

    measure = partial(Measurement, about=_SWEEP, tolerance=CLIMB)
    sublinear = partial(measure, criterion=below(1), paper_value="below 1")
    yield Statement(
        "best_n",
        "For sparse patterns of low variation the best exponent is sublinear",
        [
            sublinear("n at the peak of α_S, averaged over f, at CV = 0.5", _peak(curves(0.5).mean(axis=1))),
            sublinear("n at the peak of α_S, largest over f, at CV = 0.5", _largest_peak(curves(0.5))),
        ],
        where="Details; Fig S2e",
    )
    high = []
    for variation in (1, 2):
        loads, at = curves(variation).mean(axis=1), f"averaged over f, at CV = {variation}"
        distance = partial(measure, measured=abs(_peak(loads) - 1), paper_value="0")
        high += [
            distance(
                f"distance of the best n from 1, {at}",
                criterion=NEAR_LINEAR,
                reading="the peak is within a tenth of 1",
            ),
            distance(
                f"that distance against the step of the grid, {at}",
                criterion=at_most(0.25),
                reading="the peak is within a quarter of 1",
            ),
            measure(
                f"α_S at n = 1 over the best, {at}",
                loads.get(1.0, np.nan) / loads.max() if loads.any() else np.nan,
                NEARLY_BEST,
                paper_value="1",
                reading="n = 1 is nearly as good as the best",
            ),
        ]
    yield Statement(
        "best_n-2",
        "For sparse patterns of high variation the best exponent is about 1",
        high,
        where="Optimal parameters; Details; Fig S2e",
        reason="The best exponent drifts above 1 as CV grows, to about 1.2 at CV = 2, so it"
        " depends on how near 1 is meant.",
    )


def _largest_peak(curves: pd.DataFrame) -> float:
    return pd.Series([_peak(loads) for _, loads in curves.items()], dtype=float).max()


def _peak(loads: pd.Series) -> float:
    """Of the parabola through the largest value and its neighbours, which near ties do not make jump."""
    if not loads.any():
        return np.nan
    if (at := loads.argmax()) in (0, len(loads) - 1):
        return loads.index[at]
    square, slope, _ = np.polyfit(loads.index[at - 1 : at + 2], loads.iloc[at - 1 : at + 2], 2)
    return -slope / (2 * square)
