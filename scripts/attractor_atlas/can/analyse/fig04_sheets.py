"""Fig 4: the sheets of a three-unit gRNN."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, exactly
from attractor_atlas.pipeline.selection import rows

_AXES = ["first", "second", "third"]
_ON_A_WALL = Tolerance(absolute=2e-3)  # rounding decides the side of a start that lies exactly on a wall


def run(settings: Settings, ends: pd.DataFrame) -> Analysis:
    # Every wall passes through the origin, so the gates mean nothing there.
    at_origin = np.linalg.norm(ends[_AXES], axis=1) < settings.fig04.origin_radius
    fates = ends["gates"].mask(~ends["settled"], "unsettled").mask(at_origin, "origin")
    ends = ends[["grid", *_AXES]].assign(fate=fates)
    cube = rows(ends, grid="cube").drop(columns="grid")
    sheets = [sheet[_AXES].to_numpy() for fate, sheet in ends.groupby("fate") if fate.count("0") == 2]
    starts = settings.fig04.starts
    spacing = (starts.stop - starts.start) / (starts.points - 1)
    return Analysis(
        {"ends": cube, "views": pd.DataFrame(settings.fig04.views, columns=["elevation", "azimuth"])},
        [*_sheet_claims(cube["fate"], len(sheets)), *_gap_claims(sheets, spacing, settings.fig04.gap_radii)],
        {"ends": _ON_A_WALL},
    )


def _sheet_claims(fates: pd.Series, sheets: int) -> Iterator[Claim]:
    yield Claim(
        "two_sheets",
        statement="The manifold has two sheets, each with two frozen units",
        quantity="gate patterns with two frozen units among the end states",
        paper_value="2",
        measured=sheets,
        criterion=exactly(2),
    )
    for statement, quantity, reached in [
        ("Not every start ends on a sheet", "on the sheets", fates.str.count("0") == 2),
        ("Some starts end in a solid cone where every unit is frozen", "in the cone", fates == "000"),
        ("Some starts run into the origin", "at the origin", fates == "origin"),
    ]:
        yield Claim(
            "two_sheets",
            statement=statement,
            quantity=f"share of end states {quantity}",
            measured=reached.mean(),
            tolerance=_ON_A_WALL,
        )


def _gap_claims(sheets: list[np.ndarray], spacing: float, radii: list[float]) -> Iterator[Claim]:
    yield Claim(
        "connected",
        statement="The two sheets are connected",
        quantity="least distance between the sheets, in spacings of the grid of starts",
        paper_value="0",
        measured=_gap(sheets, 0) / spacing,
        criterion=below(1),
        caveat="They meet only at the origin, and it takes a finer grid there to see it. They share no edge.",
        tolerance=_ON_A_WALL,
    )
    for radius in radii:
        yield Claim(
            "connected",
            statement="Away from the origin the sheets are apart",
            quantity=f"least distance between the sheets outside radius {radius:g}",
            measured=_gap(sheets, radius),
            tolerance=_ON_A_WALL,
        )


def _gap(sheets: list[np.ndarray], radius: float) -> float:
    outer = [sheet[np.linalg.norm(sheet, axis=1) > radius] for sheet in sheets]
    pairs = combinations([sheet for sheet in outer if len(sheet)], 2)
    return min((KDTree(one).query(other)[0].min() for one, other in pairs), default=math.nan)
