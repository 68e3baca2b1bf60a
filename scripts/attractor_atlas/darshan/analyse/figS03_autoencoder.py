"""Fig S3: the valley of the reconstruction error, and the flow along it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, SENSITIVE
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import rows

_DRAWN_TIMES = 300


def run(
    cue: pd.DataFrame,
    valley: pd.DataFrame,
    maps: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
) -> Analysis:
    times = runs["time"].unique()
    kept = times[np.unique(np.geomspace(1, len(times), _DRAWN_TIMES).round().astype(int)) - 1]
    tables = {"cue": cue, "maps": maps, "errors": errors, "runs": runs[runs["time"].isin(kept)]}
    ends = runs[runs["strength"] > 0].groupby("run")["angle"].last().to_numpy()
    claims = [*_valley(valley), *_single_point(ends, cue["angle"].iloc[0])]
    return Analysis(tables, claims, dict.fromkeys(["maps", "errors", "runs"], SENSITIVE))


def _valley(valley: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "error_valley",
        statement="The reconstruction error is negligible on the curve",
        quantity="median |ẑ − z| midway between trained points",
        paper_value="0",
        measured=rows(valley, scale=1)["distance"].median(),
        criterion=at_most(1e-4),
        tolerance=Tolerance(relative=0.01, absolute=1e-9),
    )
    yield Claim(
        "error_valley",
        statement="The reconstruction error is not negligible beside the curve",
        quantity="median |ẑ − z| at 0.9 and 1.1 times the curve",
        paper_value="positive",
        measured=valley.loc[valley["scale"] != 1, "distance"].median(),
        criterion=above(0.01),
        tolerance=SENSITIVE,
    )


def _single_point(ends: np.ndarray, cue_angle: float) -> Iterator[Claim]:
    yield Claim(
        "single_point",
        statement="With an input, all starts reach one point",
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
