"""Fig 4: the shift and the asymmetry that Eq 13 gives, against the speed of the network."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.spans import linear_grid
from attractor_atlas.spalla.characteristic import Solution, solve
from attractor_atlas.spalla.claims.fig04_speed import statements
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings


@explained(NoBumpError, "spalla.fig04")
def run(
    settings: Settings,
    motions: pd.DataFrame,
    speeds: pd.DataFrame,
    static_bump: pd.DataFrame,
    by_width: pd.DataFrame,
) -> Analysis:
    figure, span = settings.fig04, settings.fig04.log_asymmetries
    asymmetries = 10 ** linear_grid(span)
    roots = [solve(figure.gain, asymmetry) for asymmetry in asymmetries]
    theory = pd.DataFrame(
        {
            "asymmetry": asymmetries,
            "speed": [abs(root.shift) for root in roots],
            "printed_peak_position": [abs(np.arctan(root.growth)) for root in roots],
            "peak_position": [abs(root.peak_position) for root in roots],
            "half_width": [root.half_width for root in roots],
            "found_peak_position": [_found_peak(root) for root in roots],
        }
    )
    by_sparsity = _with_theory(motions, figure.length)
    tables = {"theory": theory, "speeds": speeds, "by_sparsity": by_sparsity, "by_width": by_width}
    return Analysis(tables, statements(theory, speeds, by_sparsity, by_width, static_bump, figure.length))


def _found_peak(root: Solution) -> float:
    """|x| at the largest of many samples of Eq 15. No formula is involved."""
    x = np.linspace(-1, 1, 4001) * root.half_width
    return abs(x[root.shape(x).argmax()])


def _with_theory(motions: pd.DataFrame, length: float) -> pd.DataFrame:
    """Adds the speed that Eq 13 gives at each run of the map, with 2R = fL in Eq 16."""
    theory = rows(motions, system="map")[["asymmetry", "sparsity"]].assign(system="theory")
    gains = (1 + (math.pi / (theory["sparsity"] * length)) ** 2) / 2
    theory["speed"] = [abs(solve(*case).shift) for case in zip(gains, theory["asymmetry"], strict=True)]
    return pd.concat([motions, theory])
