"""The runs of Fig 7 on rings, at the values in the journal's code."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.lattice import random_maps
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.replays import Memory
from attractor_atlas.spalla.simulations.runs import lattice_of


@explained(NoBumpError, "spalla.fig07.journal")
def run(settings: Settings, streams: Streams) -> Tables:
    figure, journal = settings.fig07, settings.fig07.journal
    lattice = lattice_of(journal.line, 1)
    maps = random_maps(streams.own("maps"), figure.maps + 1, lattice.neurons)
    memory = Memory(lattice, maps, journal.asymmetry, journal.line.sparsity, figure.steps)
    starts = streams.own("starts").random((figure.random_starts, lattice.neurons))
    return {
        "journal_cues": memory.cues(settings.transient),
        "journal_times": memory.retrieval_times(starts, settings.retrieval.random_share),
    }
