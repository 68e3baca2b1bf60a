"""Retrieval from a cue and from random rates, in the same networks."""

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.sweeps import retrieval_runs


@explained(NoBumpError, "spalla.fig10")
def run(settings: Settings, streams: Streams) -> Tables:
    grid = settings.fig10
    lattice = Lattice(grid.line.side, grid.line.length)
    protocols = {"cued": grid.cued_steps, "random": grid.random_steps}
    return {"runs": retrieval_runs(lattice, grid.line.sparsity, grid, protocols, streams)}
