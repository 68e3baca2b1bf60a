"""Fig 6: which shapes are stable, and how many components predict it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, PREDICTS, SENSITIVE
from attractor_atlas.darshan.representation import count_clusters
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, at_most, below, exactly
from attractor_atlas.pipeline.selection import rows

_SAMPLING = f"{ONE_NETWORK} For a = 4 the eigenvalue depends on M and on the cutoff."
_MODERATE = 0.5  # the |h| of Fig 7B-C, which the paper gives as small deformations
_SWEPT = Tolerance(relative=0.02, absolute=5e-3)  # its readouts feel where the sweeps stopped


def run(
    snapshots: pd.DataFrame,
    fragile_outline: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    outlines: pd.DataFrame,
    swept: pd.DataFrame,
) -> Analysis:
    # Eq 93 gives outliers only. Where they lie within the bulk, its edge is the rightmost eigenvalue.
    rightmost = eigenvalues[["predicted", "bulk_edge"]].max(axis=1)
    errors = eigenvalues.assign(error=(rightmost - eigenvalues["full"]).abs())
    ellipses, squares = rows(errors, family=0), rows(errors, family=1)
    tables = {
        "snapshots": snapshots,
        "fragile_outline": fragile_outline,
        "eigenvalues": eigenvalues,
        "outlines": outlines,
        "swept": swept.drop(columns="residual"),
    }
    claims = [
        *_collapse(snapshots, squares),
        *_ellipses(ellipses),
        *_ranges(squares, swept),
        *_components(ellipses, squares),
    ]
    return Analysis(tables, claims, {"snapshots": SENSITIVE, "eigenvalues": SENSITIVE, "swept": _SWEPT})


def _collapse(snapshots: pd.DataFrame, squares: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "four_attractors",
        statement="A manifold whose shape is too complex becomes unstable",
        where="Abstract; Section 2.3; Fig 6A and C",
        headline=True,
        quantity="amplitude eigenvalue at a = 4 and h = −0.5",
        paper_value="positive",
        measured=rows(squares, deformation=-0.5)["full"].mean(),
        criterion=above(0),
        control=Control("the same network, trained on a ring", rows(squares, deformation=0)["full"].mean()),
        caveat=_SAMPLING,
        tolerance=SENSITIVE,
    )
    ends = rows(snapshots, time=snapshots["time"].max())[["z_1", "z_2"]].to_numpy()
    yield Claim(
        "four_attractors",
        statement="The unstable square breaks into four attractors",
        where="Fig 6A",
        quantity="clusters of end points, at distance 0.2",
        paper_value="4",
        measured=count_clusters(ends, 0.2),
        criterion=exactly(4),
        caveat=_SAMPLING,
    )


def _ellipses(ellipses: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "ellipse",
        statement="The amplitude stays stable when a ring is deformed into an ellipse",
        where="Discussion; Fig 6B",
        quantity="largest amplitude eigenvalue over h",
        paper_value="negative",
        measured=ellipses["full"].max(),
        criterion=below(0),
        tolerance=SENSITIVE,
    )
    yield Claim(
        "ellipse",
        statement="Two principal components do not predict an ellipse's stability",
        where="Section 2.4; Fig 6B",
        quantity=f"largest error of K = 2 at h = ±{_MODERATE}",
        paper_value="positive",
        measured=rows(ellipses[ellipses["deformation"].abs() == _MODERATE], components=2)["error"].max(),
        criterion=above(PREDICTS),
        tolerance=SENSITIVE,
    )


def _ranges(squares: pd.DataFrame, swept: pd.DataFrame) -> Iterator[Claim]:
    unstable = squares.groupby("deformation")["full"].first().to_numpy() > 0
    yield Claim(
        "unstable_ranges",
        statement="Stability is lost in several separate ranges of deformation",
        where="Section 2.3; Fig 6C",
        quantity="separate ranges of h with a positive amplitude eigenvalue",
        paper_value="several",
        measured=np.sum(np.diff(unstable.astype(int), prepend=0) == 1),
        criterion=at_least(2),
        caveat=_SAMPLING,
    )
    lines = swept.dropna().groupby("network")["eigenvalue"]
    reversals = [min((line - line.cummin()).max(), (line.cummax() - line).max()) for _, line in lines]
    yield Claim(
        "heterogeneity",
        statement="The stability of a complex shape can rise and fall as heterogeneity grows",
        where="Section 2.3",
        quantity="the lesser of the eigenvalue's largest rise and fall with g, median over networks",
        paper_value="can be non-monotonic",
        measured=pd.Series(reversals, dtype=float).median(),
        criterion=above(PREDICTS),
        open_choice=True,
        reason="The paper does not show this or name the shape; we tried only that of Fig 6A.",
        tolerance=_SWEPT,
    )


def _components(ellipses: pd.DataFrame, squares: pd.DataFrame) -> Iterator[Claim]:
    round_six, square_six = rows(ellipses, components=6), rows(squares, components=6)
    yield Claim(
        "few_pcs",
        statement="Six principal components predict the stability of a moderately deformed ring",
        where="Section 2.4; Fig 6B",
        quantity=f"largest error of K = 6 on ellipses with |h| ≤ {_MODERATE}",
        paper_value="0",
        measured=round_six.loc[round_six["deformation"].abs() <= _MODERATE, "error"].max(),
        criterion=at_most(PREDICTS),
        caveat="The text names Fig 6C both where six suffice and where they do not; we read the first as 6B.",
        tolerance=SENSITIVE,
    )
    yield Claim(
        "few_pcs",
        statement="Unstable shapes typically need many principal components to predict",
        where="Section 2.4; Fig 6C",
        quantity="error of K = 6, median over the unstable h",
        paper_value="large K",
        measured=square_six.loc[square_six["full"] > 0, "error"].median(),
        criterion=above(PREDICTS),
        caveat=_SAMPLING,
        tolerance=SENSITIVE,
    )
    for count, panel, table in [(6, "B", ellipses), (6, "C", squares), (20, "C", squares)]:
        yield Claim(
            "few_pcs",
            statement="How well a few components do over the whole range of deformations",
            quantity=f"largest error of K = {count} in panel {panel}",
            measured=rows(table, components=count)["error"].max(),
            tolerance=SENSITIVE,
        )
