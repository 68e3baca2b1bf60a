"""Fig S6: the amplitude is least stable where the curve has a mirror axis."""

import pandas as pd

from attractor_atlas.darshan.claims.figS06_reflection_points import statements
from attractor_atlas.darshan.claims.tolerances import NEAR_CUTOFF
from attractor_atlas.pipeline.claims import Analysis


def run(eigenvalues: pd.DataFrame, outlines: pd.DataFrame, tested: pd.DataFrame) -> Analysis:
    claims = statements(eigenvalues, tested)
    tables = {"eigenvalues": eigenvalues, "outlines": outlines}
    return Analysis(tables, claims, {"eigenvalues.eigenvalue": NEAR_CUTOFF})
