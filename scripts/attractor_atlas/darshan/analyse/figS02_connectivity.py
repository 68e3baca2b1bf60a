"""Fig S2: trained weights are not a function of the difference in angle."""

import pandas as pd

from attractor_atlas.darshan.claims.figS02_connectivity import statements
from attractor_atlas.darshan.claims.tolerances import SINGLE
from attractor_atlas.pipeline.claims import Analysis, Tolerance


def run(
    tuning: pd.DataFrame, weights: pd.DataFrame, means: pd.DataFrame, symmetries: pd.DataFrame
) -> Analysis:
    drawn = {"weights": weights, "means": means}
    tables = {"tuning": tuning} | {name: at[at["matrix"] != "homogeneous"] for name, at in drawn.items()}
    tolerances = dict.fromkeys(drawn, Tolerance(relative=1e-4)) | {"tuning": SINGLE}
    return Analysis(tables, statements(symmetries, means), tolerances)
