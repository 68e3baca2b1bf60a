"""Fig 6: which shapes are stable, and how many components predict it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import count_clusters
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, PREDICTS, SENSITIVE
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, at_least, at_most, below, exactly
from attractor_atlas.pipeline.selection import rows

_SAMPLING = f"{ONE_NETWORK} For a = 4 the eigenvalue depends on M and on the cutoff."


def run(
    snapshots: pd.DataFrame, fragile_outline: pd.DataFrame, eigenvalues: pd.DataFrame, outlines: pd.DataFrame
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
    }
    claims = [*_collapse(snapshots, squares), *_ellipses(ellipses), *_ranges(squares), *_components(squares)]
    return Analysis(tables, claims, {"snapshots": SENSITIVE, "eigenvalues": SENSITIVE})


def _collapse(snapshots: pd.DataFrame, squares: pd.DataFrame) -> Iterator[Claim]:
    ends = rows(snapshots, time=snapshots["time"].max())[["z_1", "z_2"]].to_numpy()
    yield Claim(
        "four_attractors",
        statement="At a = 4 and h = −0.5 the manifold breaks into four attractors",
        quantity="clusters of end points, at distance 0.2",
        paper_value="4",
        measured=count_clusters(ends, 0.2),
        criterion=exactly(4),
        caveat=_SAMPLING,
    )
    yield Claim(
        "four_attractors",
        statement="That manifold is unstable in the amplitude direction",
        quantity="amplitude eigenvalue at h = −0.5",
        paper_value="positive",
        measured=rows(squares, deformation=-0.5)["full"].mean(),
        criterion=above(0),
        caveat=_SAMPLING,
        tolerance=SENSITIVE,
    )


def _ellipses(ellipses: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "ellipse",
        statement="Ellipses are stable in the amplitude direction",
        quantity="largest amplitude eigenvalue over h",
        paper_value="negative",
        measured=ellipses["full"].max(),
        criterion=below(0),
        tolerance=SENSITIVE,
    )
    deformed = ellipses[ellipses["deformation"].abs() == 0.5]
    for count, statement, criterion in [
        (6, "Six components predict an ellipse's eigenvalue", at_most(PREDICTS)),
        (2, "Two components do not predict an ellipse's eigenvalue", above(PREDICTS)),
    ]:
        yield Claim(
            "ellipse",
            statement=statement,
            quantity=f"largest error of K = {count} at h = ±0.5",
            paper_value="0" if count == 6 else "positive",
            measured=rows(deformed, components=count)["error"].max(),
            criterion=criterion,
            tolerance=SENSITIVE,
        )


def _ranges(squares: pd.DataFrame) -> Iterator[Claim]:
    unstable = squares.groupby("deformation")["full"].first().to_numpy() > 0
    yield Claim(
        "unstable_ranges",
        statement="For a = 4, stability is not monotonic in h",
        quantity="separate ranges of h with a positive amplitude eigenvalue",
        paper_value="several",
        measured=np.sum(np.diff(unstable.astype(int), prepend=0) == 1),
        criterion=at_least(2),
        caveat=_SAMPLING,
    )


def _components(squares: pd.DataFrame) -> Iterator[Claim]:
    six = rows(squares, components=6)
    for scope, table in [("for |h| ≤ 0.1", six[six["deformation"].abs() <= 0.1]), ("for every h", six)]:
        yield Claim(
            "few_pcs",
            statement=f"Four to six components suffice in panel C {scope}",
            quantity=f"largest error of K = 6 {scope}",
            paper_value="0",
            measured=table["error"].max(),
            criterion=at_most(PREDICTS),
            caveat="The paper names panel C both where six suffice and where more are needed.",
            tolerance=SENSITIVE,
        )
    yield Claim(
        "few_pcs",
        statement="Twenty components predict the eigenvalue in panel C",
        quantity="largest error of K = 20 for every h",
        measured=rows(squares, components=20)["error"].max(),
        tolerance=SENSITIVE,
    )
