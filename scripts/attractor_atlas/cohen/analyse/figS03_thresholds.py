"""Fig S3: storing dense patterns at several thresholds."""

import pandas as pd

from attractor_atlas.cohen.analyse.dense_curves import curve_tables
from attractor_atlas.cohen.claims.figS03_thresholds import statements
from attractor_atlas.cohen.claims.tolerances import CURVES
from attractor_atlas.pipeline.claims import Analysis


def run(moments: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame) -> Analysis:
    tables = curve_tables(moments, solver_rows, stability)
    return Analysis(tables, statements(tables["weights"], stability), CURVES)
