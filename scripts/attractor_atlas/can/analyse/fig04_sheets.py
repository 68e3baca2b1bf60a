"""Fig 4: the sheets of a three-unit gRNN."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.can.analyse.three_unit_sheets import AXES, sheet_mesh
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, exactly
from attractor_atlas.pipeline.selection import rows

_ON_A_WALL = Tolerance(absolute=2e-3)  # rounding decides the side of a start that lies exactly on a wall
_DRAWN_POINTS = 41


def run(settings: Settings, ends: pd.DataFrame) -> Analysis:
    chosen = settings.fig04
    # Every wall passes through the origin, so the gates mean nothing there.
    at_origin = np.linalg.norm(ends[AXES], axis=1) < chosen.origin_radius
    fates = ends["gates"].mask(~ends["settled"], "unsettled").mask(at_origin, "origin")
    ends = ends[["grid", *AXES]].assign(fate=fates)
    cube = rows(ends, grid="cube").drop(columns="grid")
    patterns = sorted(fate for fate in set(cube["fate"]) if fate.count("0") == 2)

    network = GatedNetwork(np.array(chosen.coupling), np.array(chosen.gating), gain=chosen.gain)
    side = partial(np.linspace, chosen.starts.start, chosen.starts.stop)
    coarse, fine = side(_DRAWN_POINTS), side(chosen.mesh_points)
    drawn = [sheet_mesh(network, fate.index("1"), coarse).assign(fate=fate) for fate in ("100", "010", "001")]
    sheets = pd.concat(drawn).drop(columns="own_margin")
    solved = [sheet_mesh(network, fate.index("1"), fine).query("margin > 0") for fate in patterns]
    width = chosen.starts.stop - chosen.starts.start
    sampled_gap = _gap([rows(cube, fate=fate) for fate in patterns]) * (chosen.starts.points - 1) / width
    refined_gap = _gap([rows(ends, fate=fate) for fate in patterns]) * (chosen.starts.points - 1) / width
    return Analysis(
        {
            "ends": cube,
            "sheets": sheets[sheets["fate"].isin(patterns)],
            "views": pd.DataFrame(chosen.views, columns=["elevation", "azimuth"]),
        },
        [
            *_sheet_claims(cube["fate"], len(patterns)),
            *_gap_claims(solved, width, chosen.gap_radii),
            *_sampled_gaps({"that grid": sampled_gap, "a finer one added round the origin": refined_gap}),
        ],
        {"ends": _ON_A_WALL, "sheets": _ON_A_WALL},
    )


def _sheet_claims(fates: pd.Series, sheets: int) -> Iterator[Claim]:
    yield Claim(
        "two_sheets",
        statement="The three-unit network has two sheets, each with two frozen units",
        where="Fig 4, caption",
        quantity="gate patterns with two frozen units among the end states",
        paper_value="2",
        measured=sheets,
        criterion=exactly(2),
    )
    for place, fate in ("in the solid cone where every unit is frozen", "000"), ("at the origin", "origin"):
        yield Claim(
            "two_sheets",
            statement="Not every start ends on a sheet",
            quantity=f"share of end states {place}",
            measured=(fates == fate).mean(),
            tolerance=_ON_A_WALL,
        )


def _gap_claims(sheets: list[pd.DataFrame], width: float, radii: list[float]) -> Iterator[Claim]:
    yield Claim(
        "connected",
        statement="The two sheets are connected",
        where="Fig 4, caption; Section IV C 1",
        quantity="least distance between the sheets, solved for on a fine mesh, over the side of the cube",
        paper_value="0",
        measured=_gap(sheets) / width,
        criterion=below(0.01),
        caveat="They touch at the origin, where Wh = 0 as the text requires. They share no edge.",
        tolerance=_ON_A_WALL,
    )
    for radius in radii:
        yield Claim(
            "connected",
            statement="Away from the origin the sheets are apart",
            quantity=f"least distance between the sheets outside radius {radius:g}",
            measured=_gap([_outside(sheet, radius) for sheet in sheets]),
            tolerance=_ON_A_WALL,
        )
    yield Claim(
        "connected",
        statement="Both sheets border on the cone where every unit is frozen",
        quantity=f"distance from the farther sheet to that cone's wall, outside radius {radii[-1]:g}",
        measured=pd.Series([_outside(sheet, radii[-1])["own_margin"].min() for sheet in sheets]).max(),
        tolerance=_ON_A_WALL,
    )


def _sampled_gaps(gaps: dict[str, float]) -> Iterator[Claim]:
    for grid, gap in gaps.items():
        yield Claim(
            "connected",
            statement="A grid of starts resolves the contact poorly",
            quantity=f"gap between the sheets' end states in spacings of the grid of starts, with {grid}",
            measured=gap,
            tolerance=_ON_A_WALL,
        )


def _outside(sheet: pd.DataFrame, radius: float) -> pd.DataFrame:
    return sheet[np.linalg.norm(sheet[AXES], axis=1) > radius]


def _gap(sheets: list[pd.DataFrame]) -> float:
    pairs = combinations([sheet[AXES].to_numpy() for sheet in sheets if len(sheet)], 2)
    return min((_least_distance(*pair) for pair in pairs), default=math.nan)


def _least_distance(one: np.ndarray, other: np.ndarray) -> float:
    tree = KDTree(one)
    bound = tree.query(other[:: 1 + len(other) // 500])[0].min()  # spares the search for far points
    return min(bound, tree.query(other, distance_upper_bound=bound)[0].min())
