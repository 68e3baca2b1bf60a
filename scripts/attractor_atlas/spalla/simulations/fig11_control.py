"""The control: antisymmetric weights as strong as the model's, but of maps that are not stored."""

from itertools import pairwise

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.capacity import GrowingNetwork
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice, random_maps
from attractor_atlas.spalla.measures import overlaps, single_map_overlap
from attractor_atlas.spalla.settings import Settings


@explained(NoBumpError, "spalla.fig11.line")
def run(settings: Settings, streams: Streams) -> Tables:
    sweep, every, tables = settings.fig11.line, settings.fig11.control_every, []
    for length, sparsity in zip(sweep.lengths[::every], sweep.sparsities[::every], strict=True):
        lattice = Lattice(sweep.side, length)
        maps, unrelated = np.split(random_maps(streams.own(length), 2 * max(sweep.loads), lattice.neurons), 2)
        reference = single_map_overlap(lattice, 0, sparsity=sparsity)  # no bump is moved or skewed here
        network = GrowingNetwork(lattice, compact=True)
        for stored, load in pairwise([0, *sweep.loads]):
            network.store(maps[stored:load], symmetric_kernel(lattice))
            network.store(unrelated[stored:load], antisymmetric_kernel(lattice))
            final = network.retrieve(lattice.cue(), sweep.asymmetries, sparsity=sparsity, steps=sweep.steps)
            shares = overlaps(lattice, final, maps[:load]).max(axis=1) / reference
            labels = {"length": length, "network": 0, "load": load}
            tables.append(pd.DataFrame({**labels, "asymmetry": sweep.asymmetries, "overlap": shares}))
    return {"control_runs": pd.concat(tables)}
