"""The middle of the transition in networks of several sizes."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.retrieval import retrieval_capacity
from attractor_atlas.spalla.settings import Settings

_NEURONS_PER_LOAD_STEP = 500  # so that every size resolves its transition equally well


@explained(ValueError, "spalla.fig11.growth")
def run(settings: Settings, streams: Streams) -> Tables:
    growth, records = settings.fig11.growth, []
    for dimensions, sizes in enumerate([growth.line, growth.sheet], start=1):
        for side in sizes.sides:
            lattice = Lattice(side, sizes.length, dimensions)
            capacity = retrieval_capacity(
                lattice,
                interaction_kernel(lattice, growth.asymmetry),
                sparsity=sizes.sparsity,
                rng=streams.own(dimensions, side),
                networks=growth.networks,
                steps=sizes.steps,
                share=settings.retrieval.cued_share,
                load_step=max(1, lattice.neurons // _NEURONS_PER_LOAD_STEP),
                compact=True,
            )
            records.append((dimensions, lattice.neurons, capacity.half_load))
    return {"growth": pd.DataFrame(records, columns=["dimensions", "neurons", "half_load"])}
