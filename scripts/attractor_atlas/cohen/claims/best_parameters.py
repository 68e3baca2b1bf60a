"""What Fig 3 says of each parameter: the best exponent and smoothness, and the bound on the threshold."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.stability_terms import AXES
from attractor_atlas.cohen.claims.tolerances import SEARCH, SHARE
from attractor_atlas.cohen.claims.words import (
    ALL,
    INSUBSTANTIAL,
    MINOR,
    NEAR_LINEAR,
    NEAR_SMOOTHNESS,
    NEARLY_BEST,
    SLIGHT,
)
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.cohen.settings import Slice
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, exactly
from attractor_atlas.pipeline.selection import at_largest, lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

CUBE = [
    "neurons",
    "pattern_step",
    *(f"fig03.{name}" for name in ("variations", "exponents", "smoothnesses", "thresholds")),
]
GRID = [*CUBE, "dense", "fig03.shown.variation"]
MAPS = [*GRID, "fig03.shown"]
UNSTORED = "Jacobians with the slopes of unstored patterns, which lack the memory outlier"
_FAR = 0.5  # from n = 1: clearly not the near-linear region
_FIG_S3 = {"exponent": 1, "smoothness": 1, "variation": 2}
_LOW_THRESHOLDS = (-8, -4, -2)


def statements(cube: pd.DataFrame, shown: Slice, unstored: pd.DataFrame) -> Iterator[Statement]:
    yield from _exponent(cube, shown, unstored)
    yield from _smoothness(cube)
    yield from _threshold(cube, shown)


def on_maps(cells: pd.DataFrame, shown: Slice, axes: tuple[str, ...] = AXES) -> pd.DataFrame:
    """The cells of the maps of Fig 3a that fix one of these parameters."""
    return cells[np.any([cells[axis] == getattr(shown, axis) for axis in axes], axis=0)]


def relative_range(loads: pd.Series) -> float:
    return (loads.max() - loads.min()) / loads.mean() if loads.any() else np.nan


def _optima(cube: pd.DataFrame, column: str = "critical_load") -> pd.DataFrame:
    return cube.loc[cube.groupby("variation")[column].idxmax()]


def _relative(cube: pd.DataFrame, axis: str, column: str = "critical_load") -> pd.DataFrame:
    """The curves of Fig 3c or d, one to a column, each over its peak."""
    curves = cube.pivot_table(index=axis, columns="variation", values=column, aggfunc="max")
    return curves / curves.max()


def _at_one(curves: pd.DataFrame) -> float:
    return curves[curves.index == 1].min().min()


def _exponent(cube: pd.DataFrame, shown: Slice, unstored: pd.DataFrame) -> Iterator[Statement]:
    def from_linear(exponents: pd.Series | float) -> float:
        return round(np.max(np.abs(exponents - 1)), 9)

    def supralinear(curves: pd.DataFrame) -> float:
        return curves[curves.index >= 1 + _FAR].max().max()

    def square_over_linear(curves: pd.DataFrame) -> float:
        curve = curves[shown.variation]
        return curve.get(2.0, np.nan) / curve[1.0] if curve.get(1.0) else np.nan

    curves, measure = _relative(cube, "exponent"), partial(Measurement, about=GRID, tolerance=SHARE)
    control = supralinear(_relative(unstored.assign(variation=shown.variation), "exponent"))
    yield Statement(
        "best_n",
        "A nearly threshold-linear activation is best, and far better than a supralinear one",
        [
            measure(
                "largest distance of the best n from 1, over the CVs",
                from_linear(_optima(cube)["exponent"]),
                NEAR_LINEAR,
                paper_value="0",
                reading="the peak is within a tenth of 1",
                tolerance=Tolerance(absolute=0.051),
            ),
            measure(
                "α_S at n = 1 over the best, least over the CVs",
                _at_one(curves),
                NEARLY_BEST,
                paper_value="1",
                reading="n = 1 is nearly as good as the best",
            ),
            measure(
                "α_S at n ≥ 1.5 over the best, largest over the CVs",
                supralinear(curves),
                INSUBSTANTIAL,
                paper_value="small",
                control=Control(UNSTORED, control),
            ),
        ],
        where="Abstract; Phase diagrams; Fig 3c",
        headline=True,
        reason="The best n is 1 or 1.05 at every CV and seed, and supralinear neurons are far worse. Only the"
        " strict reading is in doubt: at one seed and CV, n = 1 itself falls 15% short of n = 1.05.",
    )
    peak = measure(
        "distance from 1 of the best n of the control",
        from_linear(at_largest(unstored, "exponent", of="critical_load")),
        tolerance=Tolerance(absolute=0.101),
    )
    yield Statement(
        "best_n-2",
        "Without the memory outlier α_S still peaks near n = 1, though it falls slowly beyond",
        [peak],
    )
    cited, everywhere = "as the cited figures show it, at n = 2", "as they show it, on every curve"
    small, theory = (
        partial(measure, criterion=INSUBSTANTIAL, paper_value="small"),
        _relative(cube, "exponent", "theory"),
    )
    square = "best α_S at n = 2, relative to n = 1"
    yield Statement(
        "theory_n",
        "The analysis predicts substantial stability only for nearly linear activations",
        [
            measure(
                "largest distance of the best n from 1, over the CVs (Eq 16)",
                from_linear(_optima(cube, "theory")["exponent"]),
                NEAR_LINEAR,
                paper_value="0",
            ),
            small(f"{square} (simulation)", square_over_linear(curves), reading=cited),
            small(
                "α_S at n ≤ 0.5 or n ≥ 1.5 over the best, largest over the CVs (simulation)",
                curves[abs(curves.index - 1) >= _FAR].max().max(),
                reading=everywhere,
            ),
            small(f"{square} (Eq 16)", square_over_linear(theory), reading="Eq 16 at every exponent"),
        ],
        where="Optimal parameters; Figs 3c and S4",
        reason="Simulation finds none at n = 2, but Eq 16 allows it just where τ_mem falls below the cut-off"
        " that the paper calls arbitrary. At CV = 0.5, n = 0.5 reaches about half of the best α_S.",
    )


def _smoothness(cube: pd.DataFrame) -> Iterator[Statement]:
    curves, measure = _relative(cube, "smoothness"), partial(Measurement, about=CUBE, tolerance=SHARE)
    yield Statement(
        "best_sigma",
        "The best smoothness is near 1 at every pattern variation",
        [
            measure(
                "largest distance of the best σ from 1, in octaves",
                np.log2(_optima(cube)["smoothness"]).abs().max(),
                at_most(NEAR_SMOOTHNESS),
                paper_value="0",
                reading="the peak is within an octave of 1",
                tolerance=Tolerance(absolute=0.51),
            ),
            measure(
                "α_S at σ = 1 over the best, least over the CVs",
                _at_one(curves),
                NEARLY_BEST,
                paper_value="1",
                reading="σ = 1 is nearly as good as the best",
            ),
        ],
        where="Phase diagrams; Fig 3d",
    )
    ends = measure(
        "α_S at either end of the σ grid over the best, largest over the CVs",
        curves.iloc[[0, -1]].max().max(),
        below(1 - SLIGHT),
        paper_value="below 1",
    )
    yield Statement(
        "best_sigma-2",
        "Some noise helps: the best smoothness is finite and not zero",
        [ends],
        where="Optimal parameters; Discussion; Fig 3d",
    )


def _threshold(cube: pd.DataFrame, shown: Slice) -> Iterator[Statement]:
    cells = rows(cube, variation=shown.variation)
    maps = on_maps(cells, shown, AXES[:2])  # the two that vary θ
    line = rows(cells, exponent=shown.exponent, smoothness=shown.smoothness)
    side, crossing = partial(Measurement, about=MAPS, tolerance=SEARCH), "where the maps of Fig 3a cross"
    under = line["critical_load"][line["theory_memory"] < 0]
    bounded = [side(f"least α_S below the bound, {crossing}", under.min(), above(0), reading=crossing)]
    for region, chosen in [(crossing, line), ("on every line of those maps", maps)]:
        is_above = (chosen["theory_memory"] > 0) & (chosen["memory_correlation"] > LINEAR_CORRELATION)
        largest = max(chosen["critical_load"][is_above], default=0)
        bounded.append(side(f"largest α_S above the bound, {region}", largest, exactly(0), reading=region))
    yield Statement(
        "theta_bound",
        "The memory outlier bounds from above the thresholds that allow stability",
        bounded,
        where="Phase diagrams; Eq 18",
        reason="It does at n = σ = 1. Just above n = 1 patterns stay stable somewhat beyond the bound,"
        " where the paper concedes that the outlier deviates from its prediction.",
    )

    minor = partial(Measurement, paper_value="minor", about=GRID, tolerance=Tolerance(absolute=0.07))
    printed = pd.Series([lookup(cube, "critical_load", **_FIG_S3, threshold=at) for at in _LOW_THRESHOLDS])
    words = "share of the lines along θ on which α_S ranges by under 10% of its mean, below the bound"
    yield Statement(
        "figS03.theta_flat",
        "Below its upper bound, the threshold seems to have a minor effect on stability",
        [
            minor(
                "range of α_S over θ = −8, −4, −2, relative to its mean (simulation)",
                relative_range(printed),
                MINOR,
                reading="at the n = σ = 1 and CV = 2 of Fig S3",
                tolerance=SHARE,
            ),
            minor(
                f"{words}, Fig 3a", _share_minor(maps, [list(AXES[:2])]), ALL, reading="in Fig 3a", about=MAPS
            ),
            minor(
                f"{words}, Fig 3b",
                _share_minor(cells, [[axis] for axis in AXES[:2]]),
                ALL,
                reading="in Fig 3b",
            ),
        ],
        where="Phase diagrams; Fig 3a, b",
        reason="It is minor at n = σ = 1, but moves α_S by over a tenth on many other lines of the maps.",
    )
    theory = DenseTheory(Activation(_FIG_S3["exponent"], _FIG_S3["smoothness"]), _FIG_S3["variation"])
    predicted = Measurement(
        "range of α_S over θ = −8, −4, −2, relative to its mean (Eq 11)",
        relative_range(pd.Series(theory.bulk_critical_load(_LOW_THRESHOLDS))),
        about=[],
    )
    yield Statement(
        "figS03.theta_flat-2", "Eq 11 depends on the threshold far more than simulation does", [predicted]
    )


def _share_minor(cells: pd.DataFrame, families: list[list[str]]) -> float:
    """Of the lines along θ with some stability. An optimised line takes the bound of its best n and σ."""
    ranges = []
    for _, line in (group for axes in families for group in cells.groupby(axes)):
        best = rows(line, **{axis: at_largest(line, axis, of="critical_load") for axis in AXES[:2]})
        under = best["threshold"][(best["theory_memory"] < 0) & (best["theory_average"] < 0)]
        ranges.append(relative_range(line.groupby("threshold")["critical_load"].max().loc[under]))
    return pd.Series(ranges).dropna().map(MINOR.holds).mean()
