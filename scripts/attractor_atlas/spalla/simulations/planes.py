"""A cued run at each strength and width of the antisymmetric kernel, for Fig 6."""

from itertools import product

import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.measures import skewness
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Network
from attractor_atlas.spalla.simulations.runs import lattice_of, motion

_SKEWNESS_STEPS = 50


def kernel_plane(
    line: Network, asymmetries: Array, widths: Array, steps: int, transient: int
) -> pd.DataFrame:
    """A row for each γ and ξ, with the motion and the skewness of the bump."""
    lattice, records = lattice_of(line, 1), []
    for asymmetry, width in progress(list(product(asymmetries, widths)), "spalla fig06"):
        kernel = interaction_kernel(lattice, asymmetry, width=width)
        steady = evolve(kernel, lattice.cue(), sparsity=line.sparsity, steps=steps, lattice=lattice)[
            transient:
        ]
        skew = skewness(lattice, steady[-_SKEWNESS_STEPS:]).mean()
        records.append({"asymmetry": asymmetry, "width": width, **motion(lattice, steady), "skewness": skew})
    return pd.DataFrame(records).drop(columns="sideways_speed")
