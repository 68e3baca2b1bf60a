"""The simulated grid of α_S, with the theory beside it."""

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.dense_theory import DenseTheory


def with_theory(cube: pd.DataFrame) -> pd.DataFrame:
    """Adds Eq 16 as the column `theory`."""
    cube = cube.assign(theory=0.0)
    for (variation, exponent, smoothness), line in cube.groupby(["variation", "exponent", "smoothness"]):
        theory = DenseTheory(Activation(exponent, smoothness), variation)
        cube.loc[line.index, "theory"] = theory.critical_load(line["threshold"])
    return cube
