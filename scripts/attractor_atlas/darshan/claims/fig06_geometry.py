"""What the paper says of Fig 6."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SENSITIVE, SWEPT
from attractor_atlas.darshan.claims.words import ONE_NETWORK, PREDICTS, PRINTED_M, SMALL_DEFORMATION
from attractor_atlas.darshan.representation import count_clusters
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, at_least, at_most, below, exactly
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_NETWORK = ["amplitude", "samples", "solver"]
_FAMILIES = [*_NETWORK, "compared_samples", "fig06.neurons", "fig06.families", "fig06.components"]
_measure = partial(Measurement, about=_FAMILIES, caveat=ONE_NETWORK, tolerance=SWEPT)


def statements(
    snapshots: pd.DataFrame, ellipses: pd.DataFrame, squares: dict[str, pd.DataFrame], swept: pd.DataFrame
) -> Iterator[Statement]:
    """`ellipses` and `squares` have Eq 93's `error`; the squares are given under each reading of M."""
    yield from _instability(snapshots, squares)
    yield from _ellipses(ellipses)
    yield _heterogeneity(swept)
    yield from _components(ellipses, squares)


def _instability(snapshots: pd.DataFrame, squares: dict[str, pd.DataFrame]) -> Iterator[Statement]:
    lines = {reading: table.groupby("deformation")["full"].first() for reading, table in squares.items()}
    yield Statement(
        "four_attractors",
        "A manifold whose shape is too complex becomes unstable",
        [
            _measure(
                f"largest amplitude eigenvalue over h at a = 4, {reading}",
                line.max(),
                above(0),
                paper_value="positive",
                control=Control("the same network, trained on a ring", line.get(0, np.nan)),
                reading=reading,
            )
            for reading, line in lines.items()
        ],
        where="Abstract; Section 2.3; Fig 6C",
        headline=True,
    )
    ends = rows(snapshots, time=snapshots["time"].max())[["z_1", "z_2"]].to_numpy()
    clusters = Measurement(
        "clusters of end points, at distance 0.2",
        count_clusters(ends, 0.2),
        exactly(4),
        paper_value="4",
        reading=PRINTED_M,
        about=[*_NETWORK, "heterogeneity", "time_step", "fig06.neurons", "fig06.collapse"],
    )
    growth = [
        _measure(
            f"amplitude eigenvalue at a = 4 and h = −0.5, {reading}",
            line.get(-0.5, np.nan),
            above(0),
            paper_value="positive",
            reading=reading,
        )
        for reading, line in lines.items()
    ]
    yield Statement(
        "four_attractors-2",
        "The square of Fig 6A is unstable, and breaks into four attractors",
        [clusters, *growth],
        where="Fig 6A and C",
        reason="It does with the printed M. With the 80 points of the authors' other scripts, the point"
        " that Fig 6C analyses is stable at one seed, and with the lower cutoff.",
    )
    yield Statement(
        "unstable_ranges",
        "Stability is lost in several separate ranges of deformation",
        [
            _measure(
                f"separate ranges of h with a positive amplitude eigenvalue, {reading}",
                np.sum(np.diff((line > 0).astype(int), prepend=0) == 1),
                at_least(2),
                paper_value="various ranges",
                reading=reading,
            )
            for reading, line in lines.items()
        ],
        where="Section 2.3; Fig 6C",
    )


def _ellipses(ellipses: pd.DataFrame) -> Iterator[Statement]:
    largest = _measure(
        "largest amplitude eigenvalue over h",
        ellipses["full"].max(),
        below(0),
        paper_value="negative",
        tolerance=SENSITIVE,
    )
    text = "The amplitude stays stable when a ring is deformed into an ellipse"
    yield Statement("ellipse", text, [largest], where="Discussion; Fig 6B")
    error = _measure(
        f"largest error of K = 2 at h = ±{SMALL_DEFORMATION}",
        rows(ellipses[ellipses["deformation"].abs() == SMALL_DEFORMATION], components=2)["error"].max(),
        above(PREDICTS),
        paper_value="positive",
        tolerance=SENSITIVE,
    )
    text = "Two principal components do not predict an ellipse's stability"
    yield Statement("ellipse-2", text, [error], where="Section 2.4; Fig 6B")


def _heterogeneity(swept: pd.DataFrame) -> Statement:
    lines = swept.dropna().groupby("network")["eigenvalue"]
    reversals = [min((line - line.cummin()).max(), (line.cummax() - line).max()) for _, line in lines]
    reversal = Measurement(
        "the lesser of the eigenvalue's largest rise and fall with g, median over networks",
        pd.Series(reversals, dtype=float).median(),
        above(PREDICTS),
        paper_value="can be non-monotonic",
        about=[*_NETWORK, "neurons", "fig06.collapse.shape", "fig06.sweep"],
        tolerance=SWEPT,
    )
    return Statement(
        "heterogeneity",
        "The stability of a complex shape can rise and fall as heterogeneity grows",
        [reversal],
        where="Section 2.3",
        open_choice=True,
        reason="The paper does not show this or name the shape; we tried only that of Fig 6A.",
    )


def _components(ellipses: pd.DataFrame, squares: dict[str, pd.DataFrame]) -> Iterator[Statement]:
    six = {reading: rows(table, components=6) for reading, table in squares.items()}
    panels = {"Fig 6B": rows(ellipses, components=6)} | {f"Fig 6C, {at}": table for at, table in six.items()}
    yield Statement(
        "few_pcs",
        "Six principal components predict the stability of a moderately deformed ring",
        [
            _measure(
                f"largest error of K = 6 for |h| ≤ {SMALL_DEFORMATION} in {panel}",
                table.loc[table["deformation"].abs() <= SMALL_DEFORMATION, "error"].max(),
                at_most(PREDICTS),
                paper_value="0",
                reading=panel,
                corrected=panel == "Fig 6B",
            )
            for panel, table in panels.items()
        ],
        where="Section 2.4; Fig 6B-C",
        reason="The text names Fig 6C both where six suffice and where they do not; the first fits Fig 6B.",
    )
    measurements = []
    for reading, table in six.items():
        unstable, stable = (table.loc[at, "error"].median() for at in (table["full"] > 0, table["full"] <= 0))
        errors = {"": unstable, ", less that over the stable h": unstable - stable}
        measurements += [
            _measure(
                f"error of K = 6, median over the unstable h{words}, {reading}",
                error,
                above(PREDICTS),
                paper_value="large K",
                reading=reading,
            )
            for words, error in errors.items()
        ]
    text = "Unstable shapes typically need more principal components to predict than stable ones"
    yield Statement("few_pcs-2", text, measurements, where="Section 2.4; Fig 6C")
    whole = [(6, "B", ellipses), (6, "C", squares[PRINTED_M]), (20, "C", squares[PRINTED_M])]
    yield Statement(
        "few_pcs-3",
        "How well a few components do over the whole range of deformations",
        [
            _measure(
                f"largest error of K = {count} in panel {panel}", rows(table, components=count)["error"].max()
            )
            for count, panel, table in whole
        ],
    )
