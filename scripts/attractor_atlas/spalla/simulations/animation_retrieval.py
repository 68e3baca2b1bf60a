"""The animation: the 1D and 2D networks of Fig 2, from random rates."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import lattice_of, snapshots


@explained(NoBumpError, "spalla.fig02")
def run(settings: Settings, streams: Streams) -> Tables:
    frames, tables = settings.animation.frames, []
    for dimensions, network in enumerate([settings.fig02.line, settings.fig02.sheet], start=1):
        lattice = lattice_of(network, dimensions)
        ratio = settings.fig02.line_asymmetry_ratio if dimensions == 1 else 1
        kernel = interaction_kernel(lattice, ratio * settings.fig02.asymmetry)
        start = streams.own(dimensions).random(lattice.neurons)
        history = evolve(kernel, start, sparsity=network.sparsity, steps=frames - 1, lattice=lattice)
        tables.append(snapshots(lattice, history, range(frames), "xy").assign(dimensions=dimensions))
    return {"frames": pd.concat(tables)}
