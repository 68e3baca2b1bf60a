"""Fig 3: phase diagrams of the critical load for stability."""

from itertools import combinations

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.analyse.stability_terms import AXES, Terms
from attractor_atlas.cohen.claims import best_parameters
from attractor_atlas.cohen.claims.fig03_phase_diagrams import statements
from attractor_atlas.cohen.claims.tolerances import SEARCH
from attractor_atlas.cohen.settings import Settings, Slice
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings, cube: pd.DataFrame, unstored: pd.DataFrame, unstored_cells: pd.DataFrame
) -> Analysis:
    shown, cube = settings.fig03.shown, with_theory(cube)
    simulated = rows(cube, variation=shown.variation)
    best = pd.concat(
        cube.groupby(["variation", axis])[["critical_load", "theory"]]
        .max()
        .rename_axis(["variation", "value"])
        .reset_index()
        .assign(axis=axis)
        for axis in AXES[:2]
    )
    terms = Terms(simulated, shown)
    return Analysis(
        {"maps": _maps(simulated, shown), "terms": terms.views(), "best": best},
        [
            *statements(simulated.merge(unstored_cells), shown, terms),
            *best_parameters.statements(cube, shown, unstored),
        ],
        {"maps.critical_load": SEARCH, "best.critical_load": SEARCH},
    )


def _maps(simulated: pd.DataFrame, shown: Slice) -> pd.DataFrame:
    """Each pair of axes, with the third at its shown value and at its best."""
    views = []
    for pair in combinations(AXES, 2):
        (third,) = set(AXES) - set(pair)
        value = getattr(shown, third)
        for view, chosen in [("fixed", rows(simulated, **{third: value})), ("optimised", simulated)]:
            plane = chosen.groupby(list(pair))[["critical_load"]].max().rename_axis(["x", "y"]).reset_index()
            views.append(
                plane.assign(view=view, third_axis=third, third_value=value if view == "fixed" else np.nan)
            )
    return pd.concat(views)
