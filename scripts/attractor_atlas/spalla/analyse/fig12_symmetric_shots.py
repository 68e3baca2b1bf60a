"""Fig 12: the starting value that gives a single bump when there is no asymmetry."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import at_least, exactly
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse.shots import outcome_claims, shot_tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings


@explained(NoBumpError, "spalla.fig12")
def run(settings: Settings) -> Analysis:
    figure = settings.fig12
    excesses = {
        "below": figure.excesses.below,
        "critical": figure.excesses.critical,
        "above": figure.excesses.above,
    }
    tables = shot_tables(
        {case: (excess, 0.0) for case, excess in excesses.items()},
        gain=figure.gain,
        offset=figure.offset,
        asymmetry=0,
        extent=settings.shooting.extent,
        step=settings.shooting.step,
    )
    return Analysis(tables, _claims(tables["outcomes"]))


def _claims(outcomes: pd.DataFrame) -> Iterator[Claim]:
    expected = {
        "below": ("A start below u* diverges", "diverges", exactly(1)),
        "critical": ("A start at u*, to within a nudge, gives a single bump", "peaks", exactly(1)),
        "above": ("A start above u* oscillates", "peaks", at_least(2)),
    }
    yield from outcome_claims("separatrix", outcomes, expected)
    for column, quantity, statement in [
        ("background", "u*", "The starting value that separates the two"),
        ("highest_field", "largest u of the single bump", "The top of the single bump"),
    ]:
        measured = lookup(outcomes, column, case="critical")
        yield Claim("separatrix", statement=statement, quantity=quantity, measured=measured)
