"""Fig 5: three other antisymmetric kernels."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse.steadiness import MOVING, constant_shape, constant_speed


def run(kernels: pd.DataFrame, snapshots: pd.DataFrame, motion: pd.DataFrame) -> Analysis:
    tables = {"kernels": kernels, "snapshots": snapshots, "motion": motion}
    return Analysis(tables, _claims(motion), {"motion.symmetric_speed": Tolerance(absolute=1e-6)})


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
