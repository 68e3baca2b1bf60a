"""Fig 2: the symmetry of the ring's representation, and its absence on an ellipse."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.fig02_representations import statements
from attractor_atlas.darshan.claims.tolerances import SINGLE
from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis


def run(
    settings: Settings,
    population: pd.DataFrame,
    manifolds: pd.DataFrame,
    tuning: pd.DataFrame,
    preferences: pd.DataFrame,
    correlations: pd.DataFrame,
) -> Analysis:
    shape = settings.fig02.ellipse
    on_ellipse = Curve(settings.amplitude, shape.symmetry, shape.deformation).angles(preferences["phase"])
    preferences["angle"] = np.where(preferences["curve"] == "ellipse", on_ellipse, preferences["phase"])
    tables = {
        "population": population,
        "manifolds": manifolds,
        "tuning": tuning,
        "preferences": preferences,
        "correlations": correlations,
    }
    claims = statements(population, correlations, preferences)
    return Analysis(tables, claims, dict.fromkeys(tables, SINGLE))
