"""Whether sparsity sets the speed, and whether Eq 2 moves the bump as the discrete map does."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.words import AGREES, DIFFERENT, MOVING, RIGID


def statements(motions: pd.DataFrame, by_width: pd.DataFrame) -> Iterator[Statement]:
    yield _sparsity(motions)
    speeds = by_width.groupby("width")["speed"]
    ratios = speeds.last() / speeds.first()
    widths = [
        Measurement(f"speed under Eq 2 at the largest f over that at the least, with the {which} K_A", ratio)
        for which, ratio in {"narrower": ratios.iloc[0], "wider": ratios.iloc[-1]}.items()
    ]
    yield Statement(
        "sparsity-2",
        "How much sparsity changes the speed in continuous time, when K_A and K_S differ in width",
        widths,
    )
    yield _equivalence(motions)


def _sparsity(motions: pd.DataFrame) -> Statement:
    def ranges(system: str) -> pd.Series:
        speeds = rows(motions, system=system).groupby("asymmetry")["speed"]
        return speeds.max() / speeds.min()

    displaced = Control("a symmetric kernel displaced by a fixed distance", ranges("translated").max())
    measurements = [
        Measurement(
            f"fastest over slowest speed {whose} across f, at the γ where that is {extreme}",
            ranges(system).agg(summary),
            DIFFERENT,
            paper_value="different velocities",
            control=displaced if system == "map" else None,
            reading=f"the discrete map, at {which} γ",
        )
        for which, extreme, summary in [("some", "largest", "max"), ("every", "least", "min")]
        for system, whose in {"map": "of the network", "theory": "by Eq 13"}.items()
    ]
    continuous = Measurement(
        "fastest over slowest speed under Eq 2 across f",
        ranges("continuous").min(),
        DIFFERENT,
        reading="Eq 2",
    )
    return Statement(
        "sparsity",
        "Sparsity can modulate the speed of the network, with no change of the weights",
        [*measurements, continuous],
        where="Discussion; Eqs 13 and 16",
        reason="The reading decides. It does in the discrete map, which all the paper's results use, unless γ"
        " is as low as 0.1; under Eq 2 with the kernel of Eq 10 it hardly does.",
    )


def _equivalence(motions: pd.DataFrame) -> Statement:
    continuous, loosely = rows(motions, system="continuous"), "the same behaviour"
    both = continuous.merge(rows(motions, system="map"), on=["asymmetry", "sparsity"], suffixes=("", "_map"))
    ratios = (both["speed_map"] / both["speed"]).to_numpy()
    measurements = [
        Measurement("least speed under Eq 2, per τ", continuous["speed"].min(), MOVING, reading=loosely),
        Measurement(
            "largest SD of the peak under Eq 2, as a share of its mean",
            continuous["unsteadiness"].max(),
            RIGID,
            reading=loosely,
        ),
        Measurement(
            "speed of the map over that under Eq 2, at the f where they agree best",
            ratios[abs(ratios - 1).argmin()],
            AGREES,
            paper_value="1, as Δx = −vτ in Fig 4",
            reading="the same speed",
        ),
    ]
    return Statement(
        "continuous",
        "The discrete map is equivalent to the differential equation",
        measurements,
        where="Dynamic retrieval, before Eq 6",
        reason="The reading decides: both move a steady bump, but under Eq 2 its speed stays near γ/τ at any"
        " sparsity, while the discrete map is slower, and most so for narrow bumps or a large γ.",
    )
