"""What the paper says of a single map in one, two and three dimensions."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.steadiness import constant_shape, constant_speed
from attractor_atlas.spalla.claims.tolerances import AT_REST
from attractor_atlas.spalla.claims.words import MOVING

_WHERE = "Dynamic retrieval; Fig 2"


def statements(motion: pd.DataFrame, convergence: pd.DataFrame) -> Iterator[Statement]:
    moves = Measurement(
        "least speed, per step",
        motion["speed"].min(),
        MOVING,
        paper_value="a steady flow",
        control=Control("symmetric weights alone", motion["symmetric_speed"].abs().max()),
    )
    yield Statement(
        "speed",
        "Asymmetric weights move the bump along its map at constant speed, in one, two and three dimensions",
        [moves, constant_speed(motion)],
        where="Abstract; Fig 2",
        headline=True,
    )
    in_volume = Measurement(
        "speed in 3D, per step", lookup(motion, "speed", dimensions=3), paper_value="0.5737 in the stored run"
    )
    yield Statement("speed-2", "How the speed in 3D compares with the authors' stored run", [in_volume])
    yield Statement("rigid", "The bump moves without disruption", [constant_shape(motion)], where=_WHERE)
    sideways = Measurement(
        "largest speed across x, per step",
        motion["sideways_speed"].max(),
        below(MOVING.low),
        paper_value="0",
        tolerance=AT_REST,
    )
    yield Statement("rigid-2", "The bump moves in the direction of the asymmetry", [sideways], where=_WHERE)
    steps = Measurement(
        "median steps to retrieval, in the slowest of the three networks",
        convergence.groupby("dimensions")["steps"].median().max(),
        below(5),
        paper_value="< 5",
    )
    yield Statement(
        "convergence",
        "Random rates usually reach the attractor in under 5 steps",
        [steps],
        where="Appendix A",
    )
