"""Fig 4: the sheets of a three-unit gRNN."""

import math
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.can.analyse.three_unit_sheets import AXES, sheet_mesh
from attractor_atlas.can.claims.fig04_sheets import Gaps, statements
from attractor_atlas.can.claims.tolerances import ON_A_WALL
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows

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
    spacing = width / (chosen.starts.points - 1)
    far = {radius: [_outside(sheet, radius) for sheet in solved] for radius in chosen.gap_radii}
    gaps = Gaps(
        solved=_gap(solved) / width,
        outside={radius: _gap(parts) for radius, parts in far.items()},
        to_cone=pd.Series([part["own_margin"].min() for part in far[chosen.gap_radii[-1]]]).max(),
        sampled=_gap([rows(cube, fate=fate) for fate in patterns]) / spacing,
        refined=_gap([rows(ends, fate=fate) for fate in patterns]) / spacing,
    )
    return Analysis(
        {
            "ends": cube,
            "sheets": sheets[sheets["fate"].isin(patterns)],
            "views": pd.DataFrame(chosen.views, columns=["elevation", "azimuth"]),
        },
        statements(cube["fate"], len(patterns), gaps),
        {"ends": ON_A_WALL, "sheets": ON_A_WALL},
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
