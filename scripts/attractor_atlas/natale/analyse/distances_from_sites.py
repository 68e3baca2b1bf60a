"""Our figure of how far bumps end from their sites, along the sweeps of Figs 5 and 6."""

import pandas as pd

from attractor_atlas.natale.claims.tolerances import DISTANCE, WANDERING_DISTANCE
from attractor_atlas.pipeline.claims import Analysis


def run(cutoff_distances: pd.DataFrame, ends: pd.DataFrame, patch_distances: pd.DataFrame) -> Analysis:
    return Analysis(
        {"cutoffs": cutoff_distances, "ends": ends, "patches": patch_distances},
        tolerances={"cutoffs": DISTANCE, "ends.median": WANDERING_DISTANCE, "patches": DISTANCE},
    )
