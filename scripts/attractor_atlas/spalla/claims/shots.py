"""The two fates of a shot, for Figs 12 and 13."""

import pandas as pd

from attractor_atlas.pipeline.criteria import at_least, exactly
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement


def diverges(outcomes: pd.DataFrame, case: str) -> Measurement:
    """`case` is `below` or `above`."""
    quantity = f"whether the shot diverges (1) or not (0), {case} the critical value"
    return Measurement(quantity, lookup(outcomes, "diverges", case=case), exactly(1))


def oscillates(outcomes: pd.DataFrame, case: str) -> Measurement:
    """As `diverges`, for the other fate."""
    quantity = f"peaks of the shot, {case} the critical value"
    return Measurement(quantity, lookup(outcomes, "peaks", case=case), at_least(2))
