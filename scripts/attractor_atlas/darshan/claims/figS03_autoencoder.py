"""What the paper says of Fig S3."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.tolerances import DRIFT, SENSITIVE
from attractor_atlas.darshan.claims.words import CODE_M, FOLLOWS, HOLDS, ONE_NETWORK, PRINTED_M, TOO_FEW
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import at_most
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_NETWORK = ["neurons", "amplitude", "heterogeneity", "samples", "solver"]
_HELD = [*_NETWORK, "figS03.shape", "compared_samples", "control_samples", "time_step", "fig01.duration"]
_RUNS = [*_NETWORK, "time_step", "figS03"]


def statements(
    holding: pd.DataFrame, valley: pd.DataFrame, ends: pd.DataFrame, cue_angle: float
) -> Iterator[Statement]:
    """`ends` has each run's last `angle`, and that of the curve's point `closest` to its start."""
    yield Statement(
        "holding",
        "A manifold need not be a circle: a deformed one also remembers any angle",
        [
            Measurement(
                f"largest drift in a long run from between trained points, {reading}, rad",
                lookup(holding, "drift", model=model),
                HOLDS,
                paper_value="0",
                control=Control(TOO_FEW, lookup(holding, "drift", model="sparse")),
                reading=reading,
                caveat=ONE_NETWORK,
                about=_HELD,
                tolerance=DRIFT._replace(absolute=1e-4),
            )
            for model, reading in [("trained", PRINTED_M), ("compared", CODE_M)]
        ],
        where="Abstract; Section 2.1; Fig S3D-E",
        headline=True,
    )
    error = Measurement(
        "median |ẑ − z| midway between trained points",
        rows(valley, scale=1)["distance"].median(),
        at_most(1e-4),
        paper_value="negligible",
        control=Control(
            "inputs at 0.9 and 1.1 times the curve", valley.loc[valley["scale"] != 1, "distance"].median()
        ),
        about=[*_NETWORK, "figS03.shape"],
        tolerance=Tolerance(relative=0.01, absolute=1e-9),
    )
    text = "The opened loop reconstructs its input on the manifold with negligible error"
    yield Statement("error_valley", text, [error], where="Fig S3D")
    free = rows(ends, strength=0)
    miss = Measurement(
        "median angle from a run's end to the point of the curve that is closest to its start, rad",
        np.median(np.abs(wrap(free["angle"] - free["closest"]))),
        at_most(FOLLOWS),
        paper_value="0",
        caveat=ONE_NETWORK,
        about=_RUNS,
        tolerance=Tolerance(relative=5e-3, absolute=2e-3),
    )
    text = "From a random start, the state converges to the closest point on the manifold"
    yield Statement("closest_point", text, [miss], where="Fig S3D")
    yield from _single_point(ends.loc[ends["strength"] > 0, "angle"].to_numpy(), cue_angle)


def _single_point(ends: np.ndarray, cue_angle: float) -> Iterator[Statement]:
    spread = Measurement(
        "largest angle between two end points, rad",
        np.abs(wrap(ends[:, None] - ends)).max(),
        at_most(0.01),
        paper_value="0",
        caveat=ONE_NETWORK,
        about=_RUNS,
        tolerance=SENSITIVE,
    )
    text = "A weak input collapses the manifold to a single fixed point"
    yield Statement("single_point", text, [spread], where="Section 2.2.1; Fig S3F-H")
    miss = Measurement(
        "median angle from the end points to the input, rad",
        np.median(np.abs(wrap(ends - cue_angle))),
        about=_RUNS,
        tolerance=SENSITIVE,
    )
    text = "In a finite network that point misses the direction of the input"
    yield Statement("single_point-2", text, [miss])
