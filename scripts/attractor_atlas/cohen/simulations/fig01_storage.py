"""The curves of Fig 1: one family over activation functions, one over pattern variation."""

from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.dense_curves import simulate_curves
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, family: str) -> Tables:
    if family == "activation":
        changes = [vars(shape) for shape in settings.fig01.activations]
    else:
        changes = [{"variation": variation} for variation in settings.fig01.variations]
    points = [vars(settings.dense) | change for change in changes]
    return simulate_curves(points, settings.neurons, settings.pattern_step, settings.curves, streams)
