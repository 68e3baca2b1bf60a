"""Fig 4: the sheets of a three-unit gRNN."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import pandas as pd

from attractor_atlas.can.claims.tolerances import ON_A_WALL
from attractor_atlas.pipeline.criteria import below, exactly
from attractor_atlas.pipeline.statements import Measurement, Statement

_measured = partial(Measurement, tolerance=ON_A_WALL)


class Gaps(NamedTuple):
    """Least distances between the sheets."""

    solved: float
    """On a fine mesh, over the side of the cube."""
    outside: dict[float, float]
    """On that mesh, outside each radius."""
    to_cone: float
    """From the farther sheet to the cone where every unit is frozen, outside the last radius."""
    sampled: float
    """Between end states, in spacings of the grid of starts."""
    refined: float
    """The same, with the finer starts round the origin."""


def statements(fates: pd.Series, sheets: int, gaps: Gaps) -> Iterator[Statement]:
    count = Measurement(
        "gate patterns with two frozen units among the end states", sheets, exactly(2), paper_value="2"
    )
    text = "The three-unit network has two sheets, each with two frozen units"
    yield Statement("two_sheets", text, [count], where="Fig 4, caption")
    places = {"in the solid cone where every unit is frozen": "000", "at the origin": "origin"}
    shares = [_measured(f"share of end states {place}", (fates == at).mean()) for place, at in places.items()]
    yield Statement("two_sheets-2", "Not every start ends on a sheet", shares)
    yield from _contact(gaps)


def _contact(gaps: Gaps) -> Iterator[Statement]:
    solved = _measured(
        "least distance between the sheets, solved for on a fine mesh, over the side of the cube",
        gaps.solved,
        below(0.01),
        paper_value="0",
        caveat="They touch at the origin, where Wh = 0 as the text requires. They share no edge.",
    )
    yield Statement(
        "connected", "The two sheets are connected", [solved], where="Fig 4, caption; Section IV C 1"
    )
    apart = [
        _measured(f"least distance between the sheets outside radius {radius:g}", gap)
        for radius, gap in gaps.outside.items()
    ]
    yield Statement("connected-2", "Away from the origin the sheets are apart", apart)
    cone = _measured(
        f"distance from the farther sheet to that cone's wall, outside radius {max(gaps.outside):g}",
        gaps.to_cone,
    )
    yield Statement("connected-3", "Both sheets border on the cone where every unit is frozen", [cone])
    sampled = [
        _measured(f"gap between the sheets' end states in spacings of the grid of starts, with {grid}", gap)
        for grid, gap in {
            "that grid": gaps.sampled,
            "a finer one added round the origin": gaps.refined,
        }.items()
    ]
    yield Statement("connected-4", "A grid of starts resolves the contact poorly", sampled)
