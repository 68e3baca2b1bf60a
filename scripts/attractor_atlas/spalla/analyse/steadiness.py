"""The tests of a moving bump, which Figs 2, 5 and 6 share."""

from collections.abc import Callable

import pandas as pd

from attractor_atlas.pipeline.claims import Claim
from attractor_atlas.pipeline.criteria import above, below

MOVING = above(0.01)
RIGID = below(0.05)


def constant_speed(claim: Callable[..., Claim], motion: pd.DataFrame) -> Claim:
    """`claim` is `Claim` with its name, statement and place filled in."""
    return claim(
        quantity="largest step-to-step SD of the speed, as a share of its mean",
        paper_value="0",
        measured=(motion["speed_deviation"] / motion["speed"].abs()).max(),
        criterion=below(0.03),
    )


def constant_shape(claim: Callable[..., Claim], motion: pd.DataFrame) -> Claim:
    """As `constant_speed`, for the height of the bump."""
    return claim(
        quantity="largest step-to-step SD of the peak, as a share of its mean",
        paper_value="0",
        measured=(motion["peak_deviation"] / motion["peak"]).max(),
        criterion=RIGID,
    )
