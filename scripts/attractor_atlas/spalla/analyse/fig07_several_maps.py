"""Fig 7: the same activity laid out in each stored map."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.spalla.claims.fig07_several_maps import statements


def run(
    snapshots: pd.DataFrame,
    overlaps: pd.DataFrame,
    speeds: pd.DataFrame,
    cues: pd.DataFrame,
    retrieval_times: pd.DataFrame,
    journal_cues: pd.DataFrame,
    journal_times: pd.DataFrame,
) -> Analysis:
    tables = {"snapshots": snapshots, "overlaps": overlaps, "speeds": speeds}
    return Analysis(tables, statements(speeds, cues, retrieval_times, journal_cues, journal_times))
