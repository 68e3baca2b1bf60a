"""What we find of the error against N."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.recall.analyse.summaries import exponent


def findings(curves: pd.DataFrame) -> Iterator[Statement]:
    exponents = [
        Measurement(
            f"exponent of the error against N under the typical noise, {name}",
            exponent(rows(curves, model=name, kind="noise"), "neurons"),
            tolerance=Tolerance(absolute=0.15),
        )
        for name in curves["model"].unique()
    ]
    yield Statement(
        "size",
        "How far more neurons protect against noise: an exponent of −0.5 is plain averaging",
        exponents,
    )
