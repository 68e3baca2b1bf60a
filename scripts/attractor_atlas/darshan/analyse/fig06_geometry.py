"""Fig 6: which shapes are stable, and how many components predict it."""

import pandas as pd

from attractor_atlas.darshan.claims.fig06_geometry import statements
from attractor_atlas.darshan.claims.tolerances import SENSITIVE, SWEPT
from attractor_atlas.darshan.claims.words import CODE_M, PRINTED_M
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    snapshots: pd.DataFrame,
    fragile_outline: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    outlines: pd.DataFrame,
    swept: pd.DataFrame,
    compared: pd.DataFrame,
) -> Analysis:
    tables = {
        "snapshots": snapshots,
        "fragile_outline": fragile_outline,
        "eigenvalues": eigenvalues,
        "outlines": outlines,
        "swept": swept.drop(columns="residual"),
    }
    squares = {
        PRINTED_M: rows(_with_errors(eigenvalues), family=1),
        CODE_M: rows(_with_errors(compared), family=1),
    }
    claims = statements(snapshots, rows(_with_errors(eigenvalues), family=0), squares, swept)
    return Analysis(tables, claims, {"snapshots": SENSITIVE, "eigenvalues": SENSITIVE, "swept": SWEPT})


def _with_errors(eigenvalues: pd.DataFrame) -> pd.DataFrame:
    """Eq 93 gives outliers only. Where they lie within the bulk, its edge is the rightmost eigenvalue."""
    rightmost = eigenvalues[["predicted", "bulk_edge"]].max(axis=1)
    return eigenvalues.assign(error=(rightmost - eigenvalues["full"]).abs())
