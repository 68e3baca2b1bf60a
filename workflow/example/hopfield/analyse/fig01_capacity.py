"""The table that the figure draws, and the paper's statements as tests. Fix a criterion before you look."""

import math

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Control
from attractor_atlas.pipeline.criteria import at_least, between
from attractor_atlas.pipeline.statements import Measurement, Statement

WHERE = "Studies of the collective behaviors of the model; Fig 2"


def run(recalls: pd.DataFrame) -> Analysis:
    recalled = recalls.assign(exact=recalls["errors"] == 0, close=recalls["errors"] < 5)
    shares = recalled.groupby(["is_stored", "memories"])[["exact", "close"]].mean()
    exact = Measurement(
        "share of memories that are recalled exactly, at n = 5",
        shares["exact"].get((True, 5), math.nan),  # an experiment may leave n = 5 out
        at_least(0.9),
        control=Control("patterns that were not stored", shares["exact"].get((False, 5), math.nan)),
    )
    close = Measurement(
        "share of memories that settle with fewer than 5 errors, at n = 15",
        shares["close"].get((True, 15), math.nan),
        between(1 / 3, 2 / 3),
    )
    few = Statement(
        "few",
        "With 5 memories in 100 neurons, the memories are almost always stable",
        [exact],
        where=WHERE,
        headline=True,  # the abstract rests on it, so it needs a control that fails the same test
    )
    capacity = Statement(
        "capacity",
        "With 15 memories, about half settle with fewer than 5 errors",
        [close],
        where=WHERE,
        reason="Fewer do here. The paper does not say how many networks it averaged over.",
    )
    return Analysis({"curve": shares.reset_index()}, [few, capacity])
