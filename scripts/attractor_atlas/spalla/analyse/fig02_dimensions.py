"""Fig 2: a bump that moves rigidly in one, two and three dimensions."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse.steadiness import MOVING, constant_shape, constant_speed

_DRIFT = Tolerance(absolute=1e-6)  # a speed that should be 0 is rounding error, grown over the run


def run(snapshots: pd.DataFrame, motion: pd.DataFrame, convergence: pd.DataFrame) -> Analysis:
    tables = {"snapshots": snapshots, "motion": motion, "convergence": convergence}
    tolerances = dict.fromkeys(["motion.sideways_speed", "motion.symmetric_speed"], _DRIFT)
    return Analysis(tables, _claims(motion, convergence), tolerances)


def _claims(motion: pd.DataFrame, convergence: pd.DataFrame) -> Iterator[Claim]:
    moves = partial(
        Claim,
        "speed",
        statement="Asymmetric weights move the bump along its map at constant speed, in one, two"
        " and three dimensions",
        where="Abstract; Fig 2",
        headline=True,
    )
    yield moves(
        quantity="least speed, per step",
        paper_value="a steady flow",
        measured=motion["speed"].min(),
        criterion=MOVING,
        control=Control("symmetric weights alone", motion["symmetric_speed"].abs().min()),
    )
    yield constant_speed(moves, motion)
    yield Claim(
        "speed",
        statement="How the speed in 3D compares with the authors' stored run",
        quantity="speed in 3D, per step",
        paper_value="0.5737 in the stored run",
        measured=lookup(motion, "speed", dimensions=3),
    )
    yield constant_shape(
        partial(
            Claim, "rigid", statement="The bump moves without disruption", where="Dynamic retrieval; Fig 2"
        ),
        motion,
    )
    yield Claim(
        "rigid",
        statement="The bump moves in the direction of the asymmetry",
        where="Dynamic retrieval; Fig 2",
        quantity="largest speed across x, per step",
        paper_value="0",
        measured=motion["sideways_speed"].max(),
        criterion=below(0.01),
        tolerance=_DRIFT,
    )
    yield Claim(
        "convergence",
        statement="Random rates usually reach the attractor in under 5 steps",
        where="Appendix A",
        quantity="median steps to retrieval, in the slowest of the three networks",
        paper_value="< 5",
        measured=convergence.groupby("dimensions")["steps"].median().max(),
        criterion=below(5),
    )
