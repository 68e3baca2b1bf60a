"""What the paper says of the shift Δx*."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.criteria import exactly
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.shots import diverges, oscillates
from attractor_atlas.spalla.claims.tolerances import SHOT_SHIFT, SHOT_TAIL
from attractor_atlas.spalla.claims.words import COINCIDES

_WHERE = "Appendix B; Fig 13"


def statements(outcomes: pd.DataFrame, distance: float, ring_shift: float) -> Iterator[Statement]:
    """`distance` is from the critical shot to the bump on a ring, as a share of its height."""
    yield Statement(
        "dx_star",
        "On either side of one shift Δx*, the solution oscillates or diverges",
        [oscillates(outcomes, "below"), diverges(outcomes, "above")],
        where=_WHERE,
    )
    single = [
        Measurement(
            "peaks of the shot, at the critical value", lookup(outcomes, "peaks", case="critical"), exactly(1)
        ),
        Measurement(
            "largest distance of that shot from the bump on a ring, as a share of its height",
            distance,
            COINCIDES,
            tolerance=SHOT_TAIL,
        ),
    ]
    yield Statement(
        "dx_star-2", "The shift Δx* gives the single bump that solves Eq 38", single, where=_WHERE
    )
    difference = Measurement(
        "difference in Δx* between the two methods",
        abs(lookup(outcomes, "shift", case="critical") - ring_shift),
        tolerance=SHOT_SHIFT,
    )
    yield Statement("dx_star-3", "How well shooting agrees with the solution on the ring", [difference])
