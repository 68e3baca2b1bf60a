"""Fig 5: three other antisymmetric kernels."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse.steadiness import MOVING, constant_shape, constant_speed
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import antisymmetric_kernel, symmetric_kernel
from attractor_atlas.spalla.network import evolve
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
        even = symmetric_kernel(lattice) + figure.asymmetry * abs(kernel["weight"])
        control = evolve(
            even, history[-1], sparsity=figure.line.sparsity, steps=settings.steps, lattice=lattice
        )
        moved, unmoved = (motion(lattice, states[settings.transient :]) for states in (history, control))
        records.append({"profile": profile, **moved, "symmetric_speed": unmoved["speed"]})
    motions = pd.DataFrame(records).drop(columns="sideways_speed")
    tables = {"kernels": pd.concat(kernels), "snapshots": pd.concat(pictures), "motion": motions}
    return Analysis(tables, _claims(motions), {"motion.symmetric_speed": Tolerance(absolute=1e-6)})


def _claims(motions: pd.DataFrame) -> Iterator[Claim]:
    moves = partial(
        Claim,
        "speeds",
        statement="Very different antisymmetric kernels all give a steadily moving bump",
        where="Abstract; Fig 5",
        headline=True,
    )
    yield moves(
        quantity="least speed, per step",
        paper_value="a shifting bump",
        measured=motions["speed"].min(),
        criterion=MOVING,
        control=Control("the absolute values of the same kernels", motions["symmetric_speed"].abs().min()),
    )
    yield constant_speed(moves, motions)
    yield constant_shape(moves, motions)
    for profile, name, stored in [
        ("gaussian_derivative", "Gaussian-derivative", 0.5115),
        ("sine", "sine", 1.1821),
    ]:
        yield Claim(
            "speeds",
            statement="How the speeds compare with the authors' stored runs",
            quantity=f"speed with the {name} kernel, per step",
            paper_value=f"{stored} in the stored run",
            measured=lookup(motions, "speed", profile=profile),
        )
