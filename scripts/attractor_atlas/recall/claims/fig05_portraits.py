"""What we find of each model's attractor, and of the errors that it predicts."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement


def findings(attractors: pd.DataFrame, predictions: pd.DataFrame) -> Iterator[Statement]:
    intact = rows(attractors, kind="none").set_index("model")
    rings = intact[intact["attractor"] == "ring"]
    gaps = [
        Measurement(f"gap per τ, {name}", gap, tolerance=Tolerance(relative=0.05))
        for name, gap in rings["gap"].items()
    ]
    yield Statement("gap", "How fast a state returns to each ring", gaps)
    ratios = predictions["measured"] / predictions["predicted"]
    misses = np.maximum(ratios, 1 / ratios).groupby(predictions["model"], sort=False).max().dropna()
    yield Statement(
        "prediction",
        "How far the task's errors lie from those that drift and diffusion predict",
        [
            Measurement(f"largest factor between the two, {name}", miss, tolerance=Tolerance(relative=0.15))
            for name, miss in misses.items()
        ],
    )
