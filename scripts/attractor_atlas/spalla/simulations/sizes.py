"""The middle of the transition in networks of several sizes, for Fig 11."""

import pandas as pd

from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.retrieval import retrieval_capacity
from attractor_atlas.spalla.settings import Sizes

_NEURONS_PER_LOAD_STEP = 500  # so that every size resolves its transition equally well


def half_loads_by_size(
    line: Sizes, sheet: Sizes, asymmetry: float, networks: int, share: float, streams: Streams
) -> pd.DataFrame:
    """A row for each size of each geometry."""
    records = []
    for dimensions, sizes in enumerate([line, sheet], start=1):
        for side in sizes.sides:
            lattice = Lattice(side, sizes.length, dimensions)
            capacity = retrieval_capacity(
                lattice,
                interaction_kernel(lattice, asymmetry),
                sparsity=sizes.sparsity,
                rng=streams.own(dimensions, side),
                networks=networks,
                steps=sizes.steps,
                share=share,
                load_step=max(1, lattice.neurons // _NEURONS_PER_LOAD_STEP),
                compact=True,
            )
            records.append((dimensions, lattice.neurons, capacity.half_load))
    return pd.DataFrame(records, columns=["dimensions", "neurons", "half_load"])
