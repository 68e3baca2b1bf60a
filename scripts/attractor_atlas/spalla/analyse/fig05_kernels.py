"""Fig 5: three other antisymmetric kernels."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.spalla.claims.fig05_kernels import statements
from attractor_atlas.spalla.claims.tolerances import AT_REST


def run(kernels: pd.DataFrame, snapshots: pd.DataFrame, motion: pd.DataFrame) -> Analysis:
    tables = {"kernels": kernels, "snapshots": snapshots, "motion": motion}
    return Analysis(tables, statements(motion), {"motion.symmetric_speed": AT_REST})
