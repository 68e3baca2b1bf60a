"""What the paper says of other antisymmetric kernels."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.steadiness import constant_shape, constant_speed
from attractor_atlas.spalla.claims.words import MOVING

_STORED = {"gaussian_derivative": ("Gaussian-derivative", 0.5115), "sine": ("sine", 1.1821)}


def statements(motion: pd.DataFrame) -> Iterator[Statement]:
    moves = Measurement(
        "least speed, per step",
        motion["speed"].min(),
        MOVING,
        paper_value="a shifting bump",
        control=Control("the absolute values of the same kernels", motion["symmetric_speed"].abs().max()),
    )
    yield Statement(
        "speeds",
        "Very different antisymmetric kernels all give a steadily moving bump",
        [moves, constant_speed(motion), constant_shape(motion)],
        where="Abstract; Fig 5",
        headline=True,
    )
    speeds = [
        Measurement(
            f"speed with the {name} kernel, per step",
            lookup(motion, "speed", profile=profile),
            paper_value=f"{stored} in the stored run",
        )
        for profile, (name, stored) in _STORED.items()
    ]
    yield Statement("speeds-2", "How the speeds compare with the authors' stored runs", speeds)
