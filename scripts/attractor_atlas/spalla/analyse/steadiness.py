"""The claims that a bump moves steadily, which Figs 2 and 5 share."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Claim
from attractor_atlas.pipeline.criteria import above, below


def steady_motion(name: str, motion: pd.DataFrame, cases: str) -> Iterator[Claim]:
    """`cases` completes "The bump moves ..."."""
    yield Claim(
        name,
        statement=f"The bump moves along x {cases}",
        quantity="least speed, per step",
        measured=motion["speed"].min(),
        criterion=above(0.01),
    )
    yield Claim(
        name,
        statement=f"The speed is constant {cases}",
        quantity="largest step-to-step SD of the speed, as a share of its mean",
        paper_value="0",
        measured=(motion["speed_deviation"] / motion["speed"].abs()).max(),
        criterion=below(0.03),
    )
