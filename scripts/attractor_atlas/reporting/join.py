"""Joins the figures' claims, or the papers' benchmarks, into one table."""

import pandas as pd

from attractor_atlas.pipeline.claims import COLUMN_TYPES, COLUMNS
from attractor_atlas.pipeline.tables import Tables


def run(parts: pd.DataFrame) -> Tables:
    """The runner has already read the inputs as one table, in which counts with gaps became floats."""
    if parts.columns.empty:  # a paper of schematics alone
        parts = pd.DataFrame(columns=COLUMNS)
    return {"joined": parts.astype(COLUMN_TYPES) if tuple(parts) == COLUMNS else parts}
