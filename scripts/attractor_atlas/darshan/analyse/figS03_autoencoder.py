"""Fig S3: the valley of the reconstruction error, and the flow along it."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.figS03_autoencoder import statements
from attractor_atlas.darshan.claims.tolerances import SENSITIVE
from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis

_DRAWN_TIMES = 300


def run(
    settings: Settings,
    cue: pd.DataFrame,
    valley: pd.DataFrame,
    holding: pd.DataFrame,
    maps: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
) -> Analysis:
    times = runs["time"].unique()
    kept = times[np.unique(np.geomspace(1, len(times), _DRAWN_TIMES).round().astype(int)) - 1]
    tables = {"cue": cue, "maps": maps, "errors": errors, "runs": runs[runs["time"].isin(kept)]}
    curve = Curve(settings.amplitude, settings.figS03.shape.symmetry, settings.figS03.shape.deformation)
    claims = statements(holding, valley, _ends(runs, curve), cue["angle"].iloc[0])
    return Analysis(tables, claims, dict.fromkeys(["maps", "errors", "runs"], SENSITIVE))


def _ends(runs: pd.DataFrame, curve: Curve) -> pd.DataFrame:
    """Each run's last angle, and that of the point of the curve that is closest to its first z."""
    groups, phases = runs.groupby(["strength", "run"], as_index=False), np.linspace(0, 2 * np.pi, 8192)
    starts = groups[["z_1", "z_2"]].first()[["z_1", "z_2"]].to_numpy()
    closest = np.linalg.norm(starts[:, None] - curve.points(phases), axis=2).argmin(axis=1)
    return groups["angle"].last().assign(closest=curve.angles(phases[closest]))
