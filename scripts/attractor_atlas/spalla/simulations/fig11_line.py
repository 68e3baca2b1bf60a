"""Cued retrieval of one-dimensional maps, over length, asymmetry and load."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.sweeps import share_of_sweep


@explained(NoBumpError, "spalla.fig11.line")
def run(settings: Settings, streams: Streams, job: int, jobs: int) -> Tables:
    return {"line_runs": share_of_sweep(settings.fig11.line, 1, streams, job, jobs)}
