"""Fig 7: the same activity laid out in each stored map."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_least, below
from attractor_atlas.spalla.analyse.steadiness import MOVING


def run(
    snapshots: pd.DataFrame,
    overlaps: pd.DataFrame,
    speeds: pd.DataFrame,
    cues: pd.DataFrame,
    retrieval_times: pd.DataFrame,
) -> Analysis:
    tables = {"snapshots": snapshots, "overlaps": overlaps, "speeds": speeds}
    return Analysis(tables, [*_selective(cues), *_dynamics(speeds, retrieval_times)])


def _selective(cues: pd.DataFrame) -> Iterator[Claim]:
    stored, unstored = cues[cues["is_stored"]], cues[~cues["is_stored"]]
    replays = partial(
        Claim,
        "selective",
        statement="One network stores several maps, and replays any one of them",
        where="Abstract; Fig 7",
        headline=True,
    )
    yield replays(
        quantity="least m / m₁ of the cued map, over all maps in 1D and 2D",
        paper_value="at least 0.95",
        measured=stored["overlap"].min(),
        criterion=at_least(0.95),
        control=Control("a cue in a map that is not stored", unstored["overlap"].min()),
    )
    yield replays(
        quantity="least speed in the cued map, per step", measured=stored["speed"].min(), criterion=MOVING
    )
    yield Claim(
        "selective",
        statement="In the other maps the same activity looks like noise",
        where="Fig 7, caption",
        quantity="largest overlap with another map, on a scale from chance (0) to m₁ (1)",
        paper_value="incoherent noise",
        measured=stored["other_coherence"].max(),
        criterion=below(0.05),
        tolerance=Tolerance(absolute=1e-6),
    )
    yield Claim(
        "selective",
        statement="How large the other overlaps are, chance included",
        quantity="largest m / m₁ of another map",
        measured=stored["other_overlap"].max(),
    )


def _dynamics(speeds: pd.DataFrame, times: pd.DataFrame) -> Iterator[Claim]:
    ratios = (speeds["speed"] / speeds["single_map_speed"]).to_numpy()
    yield Claim(
        "selective",
        statement="How much the other maps change the speed",
        quantity="speed over that with a single map, in the network where they differ most",
        measured=ratios[abs(ratios - 1).argmax()],
    )
    yield Claim(
        "convergence",
        statement="With several maps, activity converges quickly onto one of them",
        where="Storage capacity, first paragraph",
        quantity="median steps from random rates to retrieval, in the slower network",
        paper_value="a fast transient",
        measured=times.groupby("dimensions")["steps"].median().max(),
        criterion=below(20),
        caveat="Fast is read as within a tenth of the paper's usual run of 200 steps.",
    )
