"""What Fig S5 says of the spectrum of X Y⁺."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.criteria import at_least, between
from attractor_atlas.pipeline.statements import Measurement, Statement

_WHERE = "Eq 20; Fig S5"


def statements(discs: pd.DataFrame) -> Iterator[Statement]:
    inside = Measurement(
        "least share of non-zero eigenvalues within 1.1 radii",
        discs["share_inside"].min(),
        at_least(0.96),
        paper_value="1",
    )
    reach = Measurement(
        "farthest eigenvalue in radii, median over panels",
        discs["reach"].median(),
        between(0.9, 1.1),
        paper_value="1",
    )
    yield Statement("disc", "The eigenvalues of X Y⁺ lie in the disc of Eq 20", [inside], where=_WHERE)
    yield Statement("disc-2", "The eigenvalues reach the edge of the disc of Eq 20", [reach], where=_WHERE)
