"""Fig 6: speed, peak and skewness over the strength and width of the antisymmetric kernel."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.spalla.claims.fig06_kernel_plane import statements
from attractor_atlas.spalla.claims.steadiness import is_steady
from attractor_atlas.spalla.claims.tolerances import UNSTEADY


def run(plane: pd.DataFrame, wide_plane: pd.DataFrame) -> Analysis:
    wide_plane = wide_plane.assign(is_steady=is_steady(wide_plane))
    tables = {"plane": plane, "wide_plane": wide_plane}
    return Analysis(tables, statements(plane, wide_plane), {"wide_plane": UNSTEADY})
