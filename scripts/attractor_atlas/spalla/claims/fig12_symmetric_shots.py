"""What the paper says of the starting value, when there is no asymmetry."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.shots import diverges, oscillates
from attractor_atlas.spalla.claims.tolerances import SHOT_PEAK

_WHERE = "Appendix B; Fig 12"


def statements(outcomes: pd.DataFrame, gaps: list[float]) -> Iterator[Statement]:
    """`gaps` lead from the first bump to the second, as u₀ − u* shrinks a hundredfold at a time."""
    yield Statement(
        "separatrix",
        "A start below u* diverges, and one above it oscillates",
        [diverges(outcomes, "below"), oscillates(outcomes, "above")],
        where=_WHERE,
    )
    recedes = Measurement(
        "least distance by which the second bump recedes when u₀ − u* shrinks a hundredfold",
        smallest_step(gaps),
        above(1),
        about=["fig12.gain", "fig12.offset", "shooting.step"],
        tolerance=SHOT_PEAK,
    )
    yield Statement(
        "separatrix-2", "As the start comes down to u*, a single bump is left", [recedes], where=_WHERE
    )
    count = Measurement("peaks of the shot from just above u*", lookup(outcomes, "peaks", case="critical"))
    yield Statement("separatrix-3", "How many bumps the nearly critical shot has within the figure", [count])
