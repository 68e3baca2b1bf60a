"""The law C ∝ √N of the Discussion."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.claims.tolerances import EXPONENT
from attractor_atlas.pipeline.criteria import near
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement

_READINGS = {
    "nothing": "all else as printed",
    "cutoff": "ξ in proportion to λ",
    "everything": "all lengths in proportion to λ, at fixed aN",
}


def statements(fits: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "exponent",
        "The capacity grows as the square root of the number of neurons N",
        [
            Measurement(
                f"slope of log C against log N, {reading}",
                lookup(fits, "exponent", scaled=scaled),
                near(0.5, 0.25),  # nearer to √N than to a constant or to N
                paper_value="0.5",
                reading=reading,
                tolerance=EXPONENT,
            )
            for scaled, reading in _READINGS.items()
        ],
        where="Section IV",
        reason="What is held fixed decides: the capacity grows about as √N if only N changes, but nearly"
        " as N if every length stays the same multiple of the neurons' spacing.",
    )
