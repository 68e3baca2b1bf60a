"""Fig 2: a bump that moves rigidly in one, two and three dimensions."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.spalla.analyse.steadiness import steady_motion

_DRIFT = Tolerance(absolute=1e-6)  # the sideways speed is rounding error, grown over the run


def run(snapshots: pd.DataFrame, motion: pd.DataFrame, convergence: pd.DataFrame) -> Analysis:
    tables = {"snapshots": snapshots, "motion": motion, "convergence": convergence}
    return Analysis(tables, _claims(motion, convergence), {"motion.sideways_speed": _DRIFT})


def _claims(motion: pd.DataFrame, convergence: pd.DataFrame) -> Iterator[Claim]:
    yield from steady_motion("speed", motion, "in one, two and three dimensions")
    for bump in motion.itertuples():
        yield Claim(
            "speed",
            statement=f"The speed of the bump in {bump.dimensions}D",
            quantity=f"speed in {bump.dimensions}D, per step",
            measured=bump.speed,
        )
    yield Claim(
        "rigid",
        statement="The bump moves without disruption",
        quantity="largest step-to-step SD of the peak, as a share of its mean",
        paper_value="0",
        measured=(motion["peak_deviation"] / motion["peak"]).max(),
        criterion=below(0.05),
    )
    yield Claim(
        "rigid",
        statement="The bump does not drift sideways",
        quantity="largest speed across x, per step",
        paper_value="0",
        measured=motion["sideways_speed"].max(),
        criterion=below(0.01),
        tolerance=_DRIFT,
    )
    yield Claim(
        "convergence",
        statement="Random rates usually reach the attractor in under 5 steps",
        quantity="median steps to retrieval, in the slowest of the three networks",
        paper_value="< 5",
        measured=convergence.groupby("dimensions")["steps"].median().max(),
        criterion=below(5),
    )
