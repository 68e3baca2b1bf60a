"""Fig S5: drift on the ring, and the eigenvalue along other curves, against M."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import decay_fits, exponential_claims
from attractor_atlas.darshan.analyse.standards import SENSITIVE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import root_mean_square
from attractor_atlas.pipeline.claims import Analysis

_CURVE = ["family", "symmetry", "heterogeneity", "deformation"]


def run(
    settings: Settings, drifts: pd.DataFrame, eigenvalues: pd.DataFrame, outlines: pd.DataFrame
) -> Analysis:
    squares = drifts.groupby(["heterogeneity", "samples"])["squared_error"].agg(["mean", "sem"]).reset_index()
    timescales = ring_theory.over(squares["heterogeneity"], effective_timescale, settings.amplitude)
    velocities = squares[["heterogeneity", "samples"]].assign(
        velocity=np.sqrt(squares["mean"]) / timescales,
        standard_error=squares["sem"] / (2 * np.sqrt(squares["mean"])) / timescales,
    )
    shown = velocities["heterogeneity"].isin(settings.fig04.shown_heterogeneities)
    by_network = root_mean_square(eigenvalues, [*_CURVE, "samples", "network"], "eigenvalue")
    extremes = by_network.groupby([*_CURVE, "samples"])["root_mean_square"].agg(least="min", most="max")
    sizes = root_mean_square(eigenvalues, [*_CURVE, "samples"], "eigenvalue").merge(extremes.reset_index())
    claims = [
        *exponential_claims(
            "drift", "The drift velocity", decay_fits(velocities, ["heterogeneity"], "velocity"), "over g"
        ),
        *exponential_claims(
            "other_curves",
            "The size of Λ_ψ on other curves",
            decay_fits(sizes, _CURVE, "root_mean_square"),
            "over the curves",
        ),
    ]
    tables = {
        "velocities": velocities[shown] if shown.any() else velocities,
        "sizes": sizes,
        "outlines": outlines,
    }
    return Analysis(tables, claims, {"velocities": SENSITIVE, "sizes": SENSITIVE})
