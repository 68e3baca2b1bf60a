"""Fig 2: a bump that moves rigidly in one, two and three dimensions."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.spalla.claims.fig02_dimensions import statements
from attractor_atlas.spalla.claims.tolerances import AT_REST


def run(snapshots: pd.DataFrame, motion: pd.DataFrame, convergence: pd.DataFrame) -> Analysis:
    tables = {"snapshots": snapshots, "motion": motion, "convergence": convergence}
    tolerances = dict.fromkeys(["motion.sideways_speed", "motion.symmetric_speed"], AT_REST)
    return Analysis(tables, statements(motion, convergence), tolerances)
