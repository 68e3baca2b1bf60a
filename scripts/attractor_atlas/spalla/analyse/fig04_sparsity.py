"""Fig 4c: how sparsity sets the speed, and whether Eq 2 moves the bump as the discrete map does."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Claim, Control
from attractor_atlas.pipeline.criteria import above, near_relative
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.analyse.steadiness import MOVING, RIGID
from attractor_atlas.spalla.characteristic import solve


def with_theory(motions: pd.DataFrame, length: float) -> pd.DataFrame:
    """Adds the speed that Eq 13 gives at each run of the map, with 2R = fL in Eq 16."""
    theory = rows(motions, system="map")[["asymmetry", "sparsity"]].assign(system="theory")
    gains = (1 + (math.pi / (theory["sparsity"] * length)) ** 2) / 2
    theory["speed"] = [abs(solve(*case).shift) for case in zip(gains, theory["asymmetry"], strict=True)]
    return pd.concat([motions, theory])


def sparsity_claims(motions: pd.DataFrame) -> Iterator[Claim]:
    """The statement of the Discussion."""
    claim = partial(
        Claim,
        "sparsity",
        statement="Sparsity sets the speed of the discrete-time network, with no change of the weights",
        where="Discussion; Eqs 13 and 16",
        headline=True,
        paper_value="different velocities",
        criterion=above(1.5),
    )
    yield claim(
        quantity="fastest over slowest speed of the network across f, at the γ where that is least",
        measured=_range_of_speeds(motions, "map"),
        control=Control(
            "a symmetric kernel displaced by a fixed distance", _range_of_speeds(motions, "translated")
        ),
        caveat="All the paper's results use the discrete map.",
    )
    yield claim(
        quantity="fastest over slowest speed by Eq 13 across f, at the γ where that is least",
        measured=_range_of_speeds(motions, "theory"),
    )
    yield Claim(
        "sparsity",
        statement="How much sparsity changes the speed in continuous time",
        quantity="fastest over slowest speed under Eq 2 across f",
        measured=_range_of_speeds(motions, "continuous"),
    )


def equivalence_claims(motions: pd.DataFrame) -> Iterator[Claim]:
    """The statement before Eq 6, in a loose and a strict sense."""
    continuous = rows(motions, system="continuous")
    claim = partial(
        Claim,
        "continuous",
        statement="The discrete map is equivalent to the differential equation",
        where="Dynamic retrieval, before Eq 6",
        reason="The reading decides: both move a steady bump, but under Eq 2 its speed stays near γ/τ at any"
        " sparsity, while the discrete map is slower for narrow bumps.",
    )
    loosely = partial(claim, reading="the same behaviour")
    yield loosely(
        quantity="least speed under Eq 2, per τ", measured=continuous["speed"].min(), criterion=MOVING
    )
    yield loosely(
        quantity="largest SD of the peak under Eq 2, as a share of its mean",
        measured=continuous["unsteadiness"].max(),
        criterion=RIGID,
    )
    both = continuous.merge(rows(motions, system="map"), on=["asymmetry", "sparsity"], suffixes=("", "_map"))
    ratios = (both["speed_map"] / both["speed"]).to_numpy()
    yield claim(
        reading="the same speed",
        quantity="speed of the map over that under Eq 2, at the f where they agree best",
        paper_value="1, as Δx = −vτ in Fig 4",
        measured=ratios[abs(ratios - 1).argmin()],
        criterion=near_relative(1, 0.1),
    )


def _range_of_speeds(motions: pd.DataFrame, system: str) -> float:
    speeds = rows(motions, system=system).groupby("asymmetry")["speed"]
    return (speeds.max() / speeds.min()).min()
