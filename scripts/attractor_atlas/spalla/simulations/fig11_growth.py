"""The middle of the transition in asymmetric networks of several sizes."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.sizes import half_loads_by_size


@explained(ValueError, "spalla.fig11.growth")
def run(settings: Settings, streams: Streams) -> Tables:
    growth, share = settings.fig11.growth, settings.retrieval.cued_share
    return {
        "growth": half_loads_by_size(
            growth.line, growth.sheet, growth.asymmetry, growth.networks, share, streams
        )
    }
