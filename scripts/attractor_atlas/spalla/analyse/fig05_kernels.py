"""Fig 5: three other antisymmetric kernels."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.spalla.analyse.steadiness import steady_motion
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import cued_run, lattice_of, motion, snapshot_steps, snapshots


@explained(NoBumpError, "spalla.fig05")
def run(settings: Settings) -> Analysis:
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
        records.append({"profile": profile, **motion(lattice, history[settings.transient :])})
    motions = pd.DataFrame(records).drop(columns="sideways_speed")
    tables = {"kernels": pd.concat(kernels), "snapshots": pd.concat(pictures), "motion": motions}
    return Analysis(tables, _claims(motions))


def _claims(motions: pd.DataFrame) -> Iterator[Claim]:
    yield from steady_motion("speeds", motions, "with each of the three kernels")
    for bump in motions.itertuples():
        kernel = bump.profile.replace("gaussian_", "Gaussian-")
        yield Claim(
            "speeds",
            statement=f"The speed of the bump with the {kernel} kernel",
            quantity=f"speed with the {kernel} kernel, per step",
            measured=bump.speed,
        )
