"""The tests of a moving bump, which Figs 2, 5 and 6 share."""

import pandas as pd

from attractor_atlas.pipeline.statements import Measurement
from attractor_atlas.spalla.claims.words import CONSTANT, RIGID


def constant_speed(motion: pd.DataFrame) -> Measurement:
    """Of the run that wavers most."""
    return Measurement(
        "largest step-to-step SD of the speed, as a share of its mean",
        (motion["speed_deviation"] / motion["speed"].abs()).max(),
        CONSTANT,
        paper_value="0",
    )


def constant_shape(motion: pd.DataFrame) -> Measurement:
    """As `constant_speed`, for the height of the bump."""
    return Measurement(
        "largest step-to-step SD of the peak, as a share of its mean",
        (motion["peak_deviation"] / motion["peak"]).max(),
        RIGID,
        paper_value="0",
    )


def is_steady(motion: pd.DataFrame) -> pd.Series:
    """Whether each run passes both tests."""
    is_constant = motion["speed_deviation"] < CONSTANT.high * motion["speed"]
    return is_constant & (motion["peak_deviation"] < RIGID.high * motion["peak"])
