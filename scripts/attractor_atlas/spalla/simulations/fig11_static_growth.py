"""The middle of the transition in symmetric networks of several sizes."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.sizes import half_loads_by_size


@explained(ValueError, "spalla.fig11.growth")
def run(settings: Settings, streams: Streams) -> Tables:
    growth, share = settings.fig11.growth, settings.retrieval.cued_share
    return {
        "static_growth": half_loads_by_size(growth.line, growth.sheet, 0, growth.networks, share, streams)
    }
