"""Section II B: the tables of Fig 1's analysis that test its bound in finite networks."""

import pandas as pd

from attractor_atlas.can.claims.tolerances import of_finite_networks
from attractor_atlas.pipeline.claims import Analysis


def run(held: pd.DataFrame, settling: pd.DataFrame, landmarks: pd.DataFrame) -> Analysis:
    tables = {"held": held, "settling": settling, "landmarks": landmarks}
    return Analysis(tables, tolerances=of_finite_networks(settling["networks"].max()))
