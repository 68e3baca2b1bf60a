"""The bump's motion at each sparsity: in the discrete map, under Eq 2, and with a displaced kernel."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel, symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import motion
from attractor_atlas.spalla.stepping import simulate


@explained(NoBumpError, "spalla.fig04")
def run(settings: Settings) -> Tables:
    sweep, continuous = settings.fig04.by_sparsity, settings.fig04.continuous
    lattice = Lattice(settings.fig04.neurons, settings.fig04.length)
    discrete = 1.0, settings.steps, settings.transient
    eq2 = continuous.time_step, continuous.steps, continuous.steps // 2
    systems = [
        ("map", asymmetry, interaction_kernel(lattice, asymmetry), discrete)
        for asymmetry in np.union1d(sweep.asymmetries, continuous.asymmetry)
    ]
    systems += [
        ("continuous", continuous.asymmetry, interaction_kernel(lattice, continuous.asymmetry), eq2),
        ("translated", 0.0, np.roll(symmetric_kernel(lattice), 1 + lattice.side // 20), discrete),
    ]
    records = []
    for system, asymmetry, kernel, (time_step, steps, transient) in systems:
        for sparsity in sweep.sparsities:
            course = simulate(
                lattice, kernel, lattice.cue(), steps * time_step, sparsity=sparsity, time_step=time_step
            )
            moved = motion(lattice, course.states[transient:])
            unsteadiness = moved["peak_deviation"] / moved["peak"]
            records.append((system, asymmetry, sparsity, moved["speed"] / time_step, unsteadiness))
    return {
        "motions": pd.DataFrame(records, columns=["system", "asymmetry", "sparsity", "speed", "unsteadiness"])
    }
