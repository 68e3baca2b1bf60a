"""Fig S3: the valley of the reconstruction error, and the flow along it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import HOLDS, ONE_NETWORK, SENSITIVE, UNTRAINED
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_most
from attractor_atlas.pipeline.selection import lookup, rows

_DRAWN_TIMES = 300


def run(
    cue: pd.DataFrame,
    valley: pd.DataFrame,
    holding: pd.DataFrame,
    maps: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
) -> Analysis:
    times = runs["time"].unique()
    kept = times[np.unique(np.geomspace(1, len(times), _DRAWN_TIMES).round().astype(int)) - 1]
    tables = {"cue": cue, "maps": maps, "errors": errors, "runs": runs[runs["time"].isin(kept)]}
    ends = runs[runs["strength"] > 0].groupby("run")["angle"].last().to_numpy()
    claims = [_holding(holding), *_valley(valley), *_single_point(ends, cue["angle"].iloc[0])]
    return Analysis(tables, claims, dict.fromkeys(["maps", "errors", "runs"], SENSITIVE))


def _holding(holding: pd.DataFrame) -> Claim:
    return Claim(
        "holding",
        statement="A manifold need not be a circle: a deformed one also remembers any angle",
        where="Abstract; Section 2.1; Fig S3D-E",
        headline=True,
        quantity=f"largest drift in {holding['duration'].iloc[0]:g} τ from between trained points, rad",
        paper_value="0",
        measured=lookup(holding, "drift", model="trained"),
        criterion=at_most(HOLDS),
        control=Control(UNTRAINED, lookup(holding, "drift", model="untrained")),
        caveat=ONE_NETWORK,
        tolerance=Tolerance(relative=0.02, absolute=1e-5),
    )


def _valley(valley: pd.DataFrame) -> Iterator[Claim]:
    beside = valley.loc[valley["scale"] != 1, "distance"].median()
    yield Claim(
        "error_valley",
        statement="The opened loop reconstructs its input on the manifold with negligible error",
        where="Fig S3D",
        quantity="median |ẑ − z| midway between trained points",
        paper_value="negligible",
        measured=rows(valley, scale=1)["distance"].median(),
        criterion=at_most(1e-4),
        control=Control("inputs at 0.9 and 1.1 times the curve", beside),
        tolerance=Tolerance(relative=0.01, absolute=1e-9),
    )


def _single_point(ends: np.ndarray, cue_angle: float) -> Iterator[Claim]:
    yield Claim(
        "single_point",
        statement="A weak input collapses the manifold to a single fixed point",
        where="Section 2.2.1; Fig S3F-H",
        quantity="largest angle between two end points, rad",
        paper_value="0",
        measured=np.abs(wrap(ends[:, None] - ends)).max(),
        criterion=at_most(0.01),
        caveat=f"{ONE_NETWORK} The duration is chosen.",
        tolerance=SENSITIVE,
    )
    yield Claim(
        "single_point",
        statement="In a finite network that point misses the direction of the input",
        quantity="median angle from the end points to the input, rad",
        measured=np.median(np.abs(wrap(ends - cue_angle))),
        tolerance=SENSITIVE,
    )
