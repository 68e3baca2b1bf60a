"""What we find of the moving bump's lead under lesions. Errors are in degrees."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement


def findings(delays: pd.DataFrame, clocks: pd.DataFrame, choices: pd.DataFrame) -> Iterator[Statement]:
    def error(quantity: str, table: pd.DataFrame, **where: float | str) -> Measurement:
        return Measurement(quantity, lookup(table, "error", **where), tolerance=Tolerance(relative=0.1))

    small, large, usual = delays["level"].min(), delays["level"].max(), clocks["delay"].iloc[0]
    names = delays["model"].unique()
    for address, text, level, delay in [
        ("small", "The error at the usual delay, after the smallest lesion", small, usual),
        ("large", "The error at the longest delay, after the largest lesion", large, delays["delay"].max()),
    ]:
        errors = [
            error(f"mean error in degrees, {name}", delays, model=name, level=level, delay=delay)
            for name in names
        ]
        yield Statement(address, text, errors)

    moving, rival = rows(clocks, model="spalla_moving"), rows(clocks, model="can")["error"].iloc[0]
    even = np.interp(rival, moving["error"].cummax(), moving["clock_error"], left=0)
    quantity = "error of the clock, in percent, at which it is no better than the gated sheet"
    yield Statement(
        "clock",
        "How good a clock the moving bump's reader needs, after the smallest lesion",
        [Measurement(quantity, 100 * even, tolerance=Tolerance(relative=0.1))],
    )
    by_rule = rows(choices, varied="dead_units")
    yield Statement(
        "dead_units",
        "What the moving bump's error owes to our rule for lost units, after the smallest lesion",
        [
            error(f"mean error in degrees, `{rule}`", by_rule, dead_units=rule, level=small)
            for rule in by_rule["dead_units"].unique()
        ],
    )
