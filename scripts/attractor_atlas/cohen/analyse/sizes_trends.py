"""Our figure of the trends with N, whose tables and statements are those of Fig 1."""

import pandas as pd

from attractor_atlas.cohen.claims.tolerances import SEARCH
from attractor_atlas.pipeline.claims import Analysis


def run(by_size: pd.DataFrame, convergence: pd.DataFrame) -> Analysis:
    tolerances = {"by_size.stable": SEARCH, "by_size.stable_error": SEARCH}
    return Analysis({"by_size": by_size, "convergence": convergence}, [], tolerances)
