"""A cued run at each strength and width of the antisymmetric kernel."""

from itertools import product

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.spans import geometric_grid, linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.measures import skewness
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import lattice_of, motion

_SKEWNESS_STEPS = 50


@explained(NoBumpError, "spalla.fig06")
def run(settings: Settings) -> Tables:
    plane = settings.fig06
    lattice = lattice_of(plane.line, 1)
    asymmetries = linear_grid(plane.asymmetries)
    widths = geometric_grid(plane.widths)
    records = []
    for asymmetry, width in progress(list(product(asymmetries, widths)), "spalla fig06"):
        kernel = interaction_kernel(lattice, asymmetry, width=width)
        history = evolve(
            kernel, lattice.cue(), sparsity=plane.line.sparsity, steps=settings.steps, lattice=lattice
        )
        steady = history[settings.transient :]
        moved = motion(lattice, steady)
        skew = skewness(lattice, steady[-_SKEWNESS_STEPS:]).mean()
        records.append({"asymmetry": asymmetry, "width": width, **moved, "skewness": skew})
    return {"plane": pd.DataFrame(records).drop(columns="sideways_speed")}
