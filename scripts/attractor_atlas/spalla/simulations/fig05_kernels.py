"""A cued run with each of three other antisymmetric kernels, and with its absolute value."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel, symmetric_kernel
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import cued_run, lattice_of, motion, snapshot_steps, snapshots


@explained(NoBumpError, "spalla.fig05")
def run(settings: Settings) -> Tables:
    figure = settings.fig05
    lattice = lattice_of(figure.line, 1)
    kernels, pictures, records = [], [], []
    for profile, gap in sorted(vars(figure.snapshot_gaps).items()):
        kernel = {
            "displacement": lattice.displacements()[:, 0],
            "weight": antisymmetric_kernel(lattice, profile),
        }
        kernels.append(pd.DataFrame({"profile": profile, **kernel}).sort_values("displacement"))
        history = cued_run(lattice, figure.asymmetry, figure.line.sparsity, settings.steps, profile)
        shown = snapshot_steps(lattice, history, settings.transient, gap)
        pictures.append(snapshots(lattice, history, shown, "x").assign(profile=profile))
        even = symmetric_kernel(lattice) + figure.asymmetry * abs(kernel["weight"])
        control = evolve(
            even, history[-1], sparsity=figure.line.sparsity, steps=settings.steps, lattice=lattice
        )
        moved, unmoved = (motion(lattice, states[settings.transient :]) for states in (history, control))
        records.append({"profile": profile, **moved, "symmetric_speed": unmoved["speed"]})
    motions = pd.DataFrame(records).drop(columns="sideways_speed")
    return {"kernels": pd.concat(kernels), "snapshots": pd.concat(pictures), "motion": motions}
