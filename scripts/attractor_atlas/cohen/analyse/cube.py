"""The simulated grid of α_S, with the theory beside it."""

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.dense_theory import DenseTheory


def with_theory(cube: pd.DataFrame) -> pd.DataFrame:
    """Adds Eq 16 as the column `theory`, and its terms."""
    parts = []
    for (variation, exponent, smoothness), line in cube.groupby(["variation", "exponent", "smoothness"]):
        theory, thresholds = (
            DenseTheory(Activation(exponent, smoothness), variation),
            line["threshold"].to_numpy(),
        )
        terms = {
            "theory": theory.critical_load(thresholds),
            "theory_bulk_load": theory.bulk_critical_load(thresholds),
            "theory_average": theory.average_eigenvalue(thresholds),
            "theory_memory": theory.memory_eigenvalue(thresholds),
            "memory_correlation": theory.memory_correlation(thresholds),
        }
        parts.append(pd.DataFrame(terms, line.index))
    return cube.join(pd.concat(parts))
