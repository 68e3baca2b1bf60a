"""The curves of Fig 1: one family over activation functions, one over pattern variation."""

import pandas as pd

from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.dense_curves import simulate_curves
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(
    settings: Settings,
    streams: Streams,
    family: str,
    moments: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    critical_loads: pd.DataFrame,
) -> Tables:
    if family == "activation":
        changes = [vars(shape) for shape in settings.fig01.activations]
    else:
        changes = [{"variation": variation} for variation in settings.fig01.variations]
    points = [vars(settings.dense) | change for change in changes]
    usual = {
        "moments": moments,
        "solver_rows": solver_rows,
        "stability": stability,
        "critical_loads": critical_loads,
    }
    return simulate_curves(points, settings.neurons, settings.pattern_step, settings.curves, streams, usual)
