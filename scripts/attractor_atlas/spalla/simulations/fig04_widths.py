"""The speed under Eq 2 at each sparsity, when the two parts of the kernel differ in width."""

from itertools import product

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import motion
from attractor_atlas.spalla.stepping import simulate


@explained(NoBumpError, "spalla.fig04")
def run(settings: Settings) -> Tables:
    continuous, records = settings.fig04.continuous, []
    lattice, time_step = Lattice(settings.fig04.neurons, settings.fig04.length), continuous.time_step
    for width, sparsity in product(continuous.widths, settings.fig04.by_sparsity.sparsities):
        kernel = interaction_kernel(lattice, continuous.asymmetry, width=width)
        course = simulate(
            lattice,
            kernel,
            lattice.cue(),
            continuous.steps * time_step,
            sparsity=sparsity,
            time_step=time_step,
        )
        moved = motion(lattice, course.states[continuous.steps // 2 :])
        records.append((width, sparsity, moved["speed"] / time_step))
    return {"by_width": pd.DataFrame(records, columns=["width", "sparsity", "speed"])}
