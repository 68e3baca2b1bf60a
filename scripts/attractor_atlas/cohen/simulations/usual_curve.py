"""The curve at the printed parameters, which both families of Fig 1 and Fig S3 share."""

from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.dense_curves import simulate_curves
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    points = [vars(settings.dense)]
    return simulate_curves(points, settings.neurons, settings.pattern_step, settings.curves, streams)
