"""Fig 4: where the distinct bumps lie, and how much of the plane they cover."""

import math

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.natale.analyse.outcomes import with_bump
from attractor_atlas.natale.claims.fig04_coverage import statements
from attractor_atlas.natale.claims.readings import radii
from attractor_atlas.natale.claims.words import bump_diameter
from attractor_atlas.natale.information import centre_labels
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Tolerance


def run(
    settings: Settings,
    trials: pd.DataFrame,
    bumps: pd.DataFrame,
    long_trials: pd.DataFrame,
    rewired_trials: pd.DataFrame,
) -> Analysis:
    reach, sites = bump_diameter(settings.network.cutoff), site_grid(settings.sites_per_side)
    centres, attractors, shuffled = (
        distinct_centres(chain, settings.decimals, reach) for chain in (trials, long_trials, rewired_trials)
    )
    kinds = {
        "centres": centres,
        "attractors": attractors,
        "memories": centres[centres["is_memory"]],
        "shuffled": shuffled[shuffled["is_memory"]],
    }
    gaps = pd.DataFrame({kind: _gaps(points, sites) for kind, points in kinds.items()})
    tables = {
        "centres": centres[["x", "y", "trials"]].assign(radius=bumps["radius"].mean() if len(bumps) else 0.0),
        "attractors": attractors[["x", "y"]],
    }
    claims = statements(gaps, radii(bumps, settings.network.cutoff), len(centres), len(attractors))
    tolerances = {  # a centre on the edge of a rounding cell can add a row
        "centres": Tolerance(relative=0.01),
        "centres.trials": Tolerance(relative=0.05),
        "attractors": Tolerance(relative=0.05),
    }
    return Analysis(tables, claims, tolerances)


def distinct_centres(trials: pd.DataFrame, decimals: int, reach: float) -> pd.DataFrame:
    """Each stands where its first trial ended. It `is_memory` if most of its sites are within `reach`."""
    found = with_bump(trials)
    labels = centre_labels(found[["x", "y"]], decimals) if len(found) else np.zeros(0, int)
    _, firsts, centre, counts = np.unique(labels, return_index=True, return_inverse=True, return_counts=True)
    near = np.bincount(centre, found["distance"] < reach)
    return found.iloc[firsts][["x", "y"]].assign(trials=counts, is_memory=near > counts / 2)


def _gaps(centres: pd.DataFrame, sites: Array) -> Array:
    """From each site to the nearest centre."""
    if not len(centres):
        return np.full(len(sites), math.nan)
    return KDTree(centres[["x", "y"]], boxsize=1).query(sites)[0]
