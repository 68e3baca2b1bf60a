"""One map in one, two and three dimensions: a cued run, and the time to converge from random rates."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.measures import single_map_overlap
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import (
    cued_run,
    lattice_of,
    motion,
    snapshot_steps,
    snapshots,
    steps_to_reach,
)


@explained(NoBumpError, "spalla.fig02")
def run(settings: Settings, streams: Streams) -> Tables:
    figure = settings.fig02
    networks = [figure.line, figure.sheet, figure.volume]
    gaps = [figure.snapshot_gaps.line, figure.snapshot_gaps.sheet, figure.snapshot_gaps.volume]
    pictures, motions, times = [], [], []
    for dimensions, (network, gap) in enumerate(zip(networks, gaps, strict=True), start=1):
        lattice = lattice_of(network, dimensions)
        asymmetry = figure.asymmetry * (figure.line_asymmetry_ratio if dimensions == 1 else 1)
        history = cued_run(lattice, asymmetry, network.sparsity, settings.steps)
        shown = snapshot_steps(lattice, history, settings.transient, gap)
        pictures.append(snapshots(lattice, history, shown).assign(dimensions=dimensions))
        symmetric = cued_run(lattice, 0, network.sparsity, settings.steps)
        moved, unmoved = (motion(lattice, states[settings.transient :]) for states in (history, symmetric))
        motions.append({"dimensions": dimensions, **moved, "symmetric_speed": unmoved["speed"]})

        kernel = interaction_kernel(lattice, asymmetry)
        reference = single_map_overlap(lattice, asymmetry, sparsity=network.sparsity)
        needed = settings.retrieval.random_share * reference
        for start in range(figure.random_starts):
            rates = streams.own(dimensions, start).random(lattice.neurons)
            steps = steps_to_reach(needed, lattice, kernel, rates, network.sparsity, settings.steps)
            times.append({"dimensions": dimensions, "start": start, "steps": steps})
    return {
        "snapshots": pd.concat(pictures),
        "motion": pd.DataFrame(motions),
        "convergence": pd.DataFrame(times),
    }
