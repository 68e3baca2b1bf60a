"""The animation tests no statement; its table is the simulation's frames."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis


def run(frames: pd.DataFrame) -> Analysis:
    return Analysis({"frames": frames})
