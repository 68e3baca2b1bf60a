"""Fig 4: where the distinct bumps lie, and how much of the plane they cover."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.natale.analyse.outcomes import with_bump
from attractor_atlas.natale.analyse.standards import ONE_NETWORK, PRINTED_RADIUS_IN_CUTOFFS
from attractor_atlas.natale.information import centre_labels
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below


def run(settings: Settings, trials: pd.DataFrame, bumps: pd.DataFrame) -> Analysis:
    printed_radius = PRINTED_RADIUS_IN_CUTOFFS * settings.network.cutoff
    radius = bumps["radius"].mean() if len(bumps) else 0.0
    centres = _distinct(with_bump(trials), settings.decimals).assign(radius=radius)
    gaps = np.array([math.nan])
    if len(centres):
        gaps = KDTree(centres[["x", "y"]], boxsize=1).query(site_grid(settings.sites_per_side))[0]
    # A centre on the edge of a rounding cell can add a row.
    tolerances = {"centres": Tolerance(relative=0.01), "centres.trials": Tolerance(relative=0.05)}
    return Analysis({"centres": centres}, _claims(gaps, radius, printed_radius), tolerances)


def _distinct(found: pd.DataFrame, decimals: int) -> pd.DataFrame:
    """Each label stands at the centre of its first trial."""
    labels = centre_labels(found[["x", "y"]], decimals) if len(found) else np.zeros(0, int)
    _, firsts, counts = np.unique(labels, return_index=True, return_counts=True)
    return found.iloc[firsts][["x", "y"]].assign(trials=counts)


def _claims(gaps: Array, radius: float, printed_radius: float) -> Iterator[Claim]:
    for whose, reach in {"the paper's": printed_radius, "our fitted": radius}.items():
        yield Claim(
            "coverage",
            statement=f"Discs of {whose} R_eff about the distinct bumps cover most of the plane",
            quantity=f"share of sites within {whose} R_eff of a centre",
            paper_value="the majority",
            measured=(gaps <= reach).mean(),
            criterion=above(0.5),
            caveat=ONE_NETWORK,
            tolerance=Tolerance(absolute=0.003),
        )
    yield Claim(
        "no_holes",
        statement="Memories span the plane: no site is two bump diameters from one",
        quantity="largest distance from a site to the nearest centre, in L",
        paper_value="more or less the entire plane",
        measured=gaps.max(),
        criterion=below(4 * printed_radius),
        tolerance=Tolerance(absolute=0.001),
    )
