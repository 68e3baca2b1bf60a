"""Fig S5: drift on the ring, and the eigenvalue along other curves, against M."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.claims.figS05_other_curves import CURVE, statements
from attractor_atlas.darshan.claims.tolerances import SENSITIVE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import root_mean_square
from attractor_atlas.pipeline.claims import Analysis


def run(
    settings: Settings,
    drifts: pd.DataFrame,
    held: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    outlines: pd.DataFrame,
) -> Analysis:
    velocities = _velocities(drifts, settings.amplitude)
    by_network = root_mean_square(eigenvalues, [*CURVE, "samples", "network"], "eigenvalue")
    extremes = by_network.groupby([*CURVE, "samples"])["root_mean_square"].agg(least="min", most="max")
    sizes = root_mean_square(eigenvalues, [*CURVE, "samples"], "eigenvalue").merge(extremes.reset_index())
    claims = statements(held, velocities, sizes, settings.heterogeneity, settings.control_samples)
    tables = {
        "velocities": velocities[velocities["heterogeneity"].isin(settings.fig04.shown_heterogeneities)],
        "sizes": sizes,
        "outlines": outlines,
    }
    return Analysis(tables, claims, {"velocities": SENSITIVE, "sizes": SENSITIVE})


def _velocities(drifts: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    """The RMS of the simulated velocity, and that which Eq 4 predicts from Δ."""
    groups = drifts.groupby(["heterogeneity", "samples"])
    squares = groups["squared_velocity"].agg(["mean", "sem"]).reset_index()
    timescales = ring_theory.over(squares["heterogeneity"], effective_timescale, amplitude)
    return squares[["heterogeneity", "samples"]].assign(
        velocity=np.sqrt(squares["mean"]),
        standard_error=squares["sem"] / (2 * np.sqrt(squares["mean"])),
        predicted=np.sqrt(groups["squared_error"].mean().to_numpy()) / timescales,
    )
