"""The curves of Fig S3, over the threshold."""

import pandas as pd

from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.dense_curves import simulate_curves
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(
    settings: Settings,
    streams: Streams,
    moments: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    critical_loads: pd.DataFrame,
) -> Tables:
    dense = settings.dense
    fixed = {"exponent": dense.exponent, "smoothness": dense.smoothness, "variation": dense.variation}
    points = [fixed | {"threshold": threshold} for threshold in settings.figS03.thresholds]
    usual = {
        "moments": moments,
        "solver_rows": solver_rows,
        "stability": stability,
        "critical_loads": critical_loads,
    }
    return simulate_curves(points, settings.neurons, settings.pattern_step, settings.curves, streams, usual)
