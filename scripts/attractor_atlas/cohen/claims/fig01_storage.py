"""What Fig 1 says of the weights that store dense patterns."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.dense_curves import POINT
from attractor_atlas.cohen.claims import dense_curves
from attractor_atlas.cohen.claims.all_or_none import CURVES, FAMILIES, USUAL
from attractor_atlas.cohen.claims.dense_curves import INDICES, SUMMARIES
from attractor_atlas.cohen.claims.tolerances import SHARE, SINGLE
from attractor_atlas.cohen.claims.words import GOOD_MATCH, SLIGHT
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, below, near_relative
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_PRINTED_VARIATION = 2
_BY_SIZE = ["dense", "fig01.sizes.moment_neurons", "fig01.sizes.pooled_neurons", "fig01.variations"]


def statements(
    weights: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    self_coupled: pd.DataFrame,
    over_theory: pd.DataFrame,
) -> Iterator[Statement]:
    """`over_theory` has each curve's moments at each N, divided by Eqs 6 and 7."""
    yield Statement(
        "capacity",
        "The critical capacity for dense patterns is 1, whatever the activation and pattern variation",
        dense_curves.capacity(stability, CURVES),
        where="Mean-field theory; Fig 1e, j",
    )
    yield from _solution(solver_rows, self_coupled)
    yield from _row_sums(weights, over_theory)
    yield from _row_norms(weights, over_theory)
    curves = weights.merge(stability)
    for name, (column, words) in zip(["non_normal", "non_normal-2"], INDICES.items(), strict=True):
        with_variation = Measurement(
            f"least step of the {words} over the CVs at α = 0.5",
            smallest_step(rows(curves, family="variation", load=0.5)[column]),
            above(0),
            paper_value="positive",
            about=FAMILIES["variation"],
            tolerance=SINGLE,
        )
        yield Statement(
            name,
            f"The {words} grows with the load and with pattern variation",
            [dense_curves.growth_with_load(curves, column, CURVES), with_variation],
            where="Mean-field theory; Fig 1d, i",
        )


def _solution(solver_rows: pd.DataFrame, self_coupled: pd.DataFrame) -> Iterator[Statement]:
    distance = Measurement(
        "largest relative distance from Clarabel's rows",
        solver_rows["disagreement"].max(),
        below(1e-6),
        paper_value="0",
        about=CURVES,
        tolerance=Tolerance(absolute=1e-6),
    )
    yield Statement(
        "clarabel",
        "The closed form of Eq 19 solves the minimal-norm problem",
        [distance],
        where="Details, Eq 19",
    )
    yield Statement(
        "self_coupling",
        "Self-couplings can be neglected in deriving stability",
        [
            Measurement(
                f"α_S with self-couplings (Eq 8) over α_S without (Eq 19), CV = {variation:g}",
                loads["eq_8"] / loads["eq_19"] if loads["eq_19"] else np.nan,
                near_relative(1, SLIGHT),
                paper_value="negligible",
                about=["neurons", "pattern_step", "dense", "fig01.self_coupled"],
                tolerance=SHARE,
            )
            for variation, loads in self_coupled.groupby("variation").mean().iterrows()
        ],
        where="Theory of stability, after Eq 8",
        open_choice=True,
        reason="At N = 256 self-couplings lower the critical load by a tenth to a fifth; the paper does"
        " not say how large a difference it neglects or at what size, and we tried no other.",
    )


def _trend(over_theory: pd.DataFrame, column: str) -> Measurement:
    """A curve that already matches at the least N has only to keep matching."""
    errors = (over_theory.pivot_table(index=POINT, columns="neurons", values=column) - 1).abs()
    return Measurement(
        "error at the largest N over that at the least (or over 10%, if more), on the worst curve, α = 0.5",
        (errors.iloc[:, -1] / errors.iloc[:, 0].clip(lower=SLIGHT)).max(),
        below(1),
        paper_value="tends to 0",
        about=[*_BY_SIZE, "fig01.activations"],
    )


def _row_sums(weights: pd.DataFrame, over_theory: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "row_sum",
        "Eq 7 gives a good match to the sum of a neuron's weights at N = 256",
        dense_curves.row_sums(weights, CURVES),
        where="Mean-field theory; Fig 1b, g",
        reason="It matches up to CV = 2. Heavier tails put the row sum more than a tenth from the theory at"
        " this size, most of all at high loads; the text does not give the CVs of Fig 1g.",
    )
    error = Measurement(
        "largest relative error of the mean row sum over the CVs and loads of Fig 1g",
        dense_curves.largest_error(rows(weights, family="variation"), "row_sum"),
        about=FAMILIES["variation"],
    )
    yield Statement("row_sum-2", "How far heavy tails move the row sum from Eq 7 at N = 256", [error])
    yield Statement(
        "row_sum-3",
        "In large networks the sum of a neuron's weights follows Eq 7",
        [_trend(over_theory, "row_sum")],
        where="Mean-field theory, Eq 7",
        reason="It does on every curve but one: at n = 0.6 Eq 7 gives only 0.10 and N = 1024 gives 0.04,"
        " a small difference but a large relative error.",
    )
    largest = Measurement(
        "largest mean row sum over the CVs and loads, at n = σ = 1 and θ = −2",
        rows(weights, family="variation")["row_sum"].max(),
        below(0),
        paper_value="negative",
        about=FAMILIES["variation"],
    )
    yield Statement(
        "inhibition",
        "Near the best parameters the weights are dominated by inhibition",
        [largest],
        where="Optimal parameters; Fig 1g",
    )


def _row_norms(weights: pd.DataFrame, over_theory: pd.DataFrame) -> Iterator[Statement]:
    def ratio(curve: pd.DataFrame, column: str = "row_norm", load: float = 0.5) -> float:
        return lookup(curve, column, load=load) / lookup(curve, "theory_row_norm", load=load)

    def growth(curve: pd.DataFrame) -> float:
        return ratio(curve, load=15 / 16) / ratio(curve)

    printed = rows(weights, family="variation", variation=_PRINTED_VARIATION)
    by_size = rows(over_theory, family="variation", variation=_PRINTED_VARIATION)
    large = [
        Measurement(
            "relative error of the mean row norm at the largest N, α = 0.5, CV = 2",
            abs(lookup(by_size, "row_norm", neurons=over_theory["neurons"].max()) - 1),
            GOOD_MATCH,
            paper_value="a good match",
            about=_BY_SIZE,
        ),
        _trend(over_theory, "row_norm"),
        Measurement(
            "growth of the mean row norm from α = 1/2 to 15/16, over that of Eq 6, CV = 2",
            growth(printed),
            near_relative(1, SLIGHT),
            paper_value="1",
            about=USUAL,
        ),
        Measurement(
            "least such growth over the curves",
            pd.Series([growth(curve) for _, curve in weights.groupby(["family", *POINT])]).min(),
            at_least(1 - SLIGHT),
            paper_value="1",
            about=CURVES,
        ),
    ]
    yield Statement(
        "row_norm",
        "In large networks the norm of a neuron's weights follows Eq 6, and diverges at capacity",
        large,
        where="Mean-field theory; Fig 1c, h",
    )
    at_printed = [
        Measurement(
            f"{words} row norm over theory, α = 0.5, n = σ = 1, CV = 2",
            ratio(printed, column),
            near_relative(1, SLIGHT),
            paper_value="1",
            reading=f"the {words} over rows, at the printed point",
            about=USUAL,
        )
        for column, words in SUMMARIES.items()
    ]
    yield Statement(
        "row_norm_heavy",
        "Eq 6 gives a good match to the norm of a neuron's weights at N = 256",
        [*at_printed, *dense_curves.row_norms(weights, CURVES)],
        where="Mean-field theory; Fig 1c, h",
        reason="The paper does not say how rows are summarised. The median row matches at n = σ = 1 and"
        " CV = 2, but no summary stays within a tenth of the theory on all our curves.",
    )
    heaviest = rows(
        weights, family="variation", variation=rows(weights, family="variation")["variation"].max()
    )
    finding = partial(Measurement, about=FAMILIES["variation"])
    yield Statement(
        "row_norm_heavy-2",
        "How far heavier tails move the row norm from Eq 6 at N = 256",
        [
            finding(f"{SUMMARIES[column]} row norm over theory, α = 0.5, largest CV", ratio(heaviest, column))
            for column in ("median_row_norm", "row_norm")
        ],
    )
