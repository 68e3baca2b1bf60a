"""Fig 14 only shows examples, so it has findings and no statement."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.tolerances import SHOT_SHIFT


def statements(bumps: pd.DataFrame) -> Iterator[Statement]:
    contrast = Measurement(
        "least ratio of the peak of v to its background",
        (bumps["peak_rate"] / bumps["background_rate"]).min(),
    )
    yield Statement("profiles", "How far the bumps of Eq 26 stand above their background", [contrast])
    difference = Measurement(
        "largest difference in Δx between the two methods",
        (bumps["shift"] - bumps["shot_shift"]).abs().max(),
        tolerance=SHOT_SHIFT,
    )
    yield Statement("profiles-2", "How well shooting agrees with the solution on the ring", [difference])
