"""Joins the figures' claims, or the papers' benchmarks, into one table."""

import pandas as pd

from attractor_atlas.pipeline.tables import Tables


def run(parts: pd.DataFrame) -> Tables:
    """The runner has already read the inputs as one table."""
    return {"joined": parts}
