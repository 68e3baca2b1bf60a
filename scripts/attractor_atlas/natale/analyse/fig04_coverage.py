"""Fig 4: where the distinct bumps lie, and how much of the plane they cover."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from attractor_atlas.natale.analyse.outcomes import with_bump
from attractor_atlas.natale.analyse.standards import ONE_NETWORK, PRINTED_RADIUS_IN_CUTOFFS, UNCONNECTED
from attractor_atlas.natale.information import centre_labels
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below

_SHARE = Tolerance(absolute=0.003)


def run(
    settings: Settings,
    trials: pd.DataFrame,
    bumps: pd.DataFrame,
    long_trials: pd.DataFrame,
    unconnected_trials: pd.DataFrame,
) -> Analysis:
    printed_radius = PRINTED_RADIUS_IN_CUTOFFS * settings.network.cutoff
    radius = bumps["radius"].mean() if len(bumps) else 0.0
    centres = _distinct(with_bump(trials), settings.decimals).assign(radius=radius)
    sites = site_grid(settings.sites_per_side)
    late = _distinct(with_bump(long_trials), settings.decimals)
    claims = [
        *_claims(_gaps(centres, sites), _gaps(with_bump(unconnected_trials), sites), radius, printed_radius),
        *_attractor_claims(len(centres) / len(sites), _gaps(late, sites), printed_radius),
    ]
    # A centre on the edge of a rounding cell can add a row.
    tolerances = {"centres": Tolerance(relative=0.01), "centres.trials": Tolerance(relative=0.05)}
    return Analysis({"centres": centres}, claims, tolerances)


def _gaps(centres: pd.DataFrame, sites: Array) -> Array:
    """From each site to the nearest centre."""
    return KDTree(centres[["x", "y"]], boxsize=1).query(sites)[0] if len(centres) else np.array([math.nan])


def _distinct(found: pd.DataFrame, decimals: int) -> pd.DataFrame:
    """Each label stands at the centre of its first trial."""
    labels = centre_labels(found[["x", "y"]], decimals) if len(found) else np.zeros(0, int)
    _, firsts, counts = np.unique(labels, return_index=True, return_counts=True)
    return found.iloc[firsts][["x", "y"]].assign(trials=counts)


def _claims(gaps: Array, control_gaps: Array, radius: float, printed_radius: float) -> Iterator[Claim]:
    for reading, reach in {"the paper's R_eff": printed_radius, "our fitted R_eff": radius}.items():
        yield Claim(
            "coverage",
            statement="Discs of radius R_eff about the distinct bumps cover most of the plane",
            where="Fig 4, caption",
            reading=reading,
            reason="The radius and the seed decide: discs of the printed radius cover over half of the plane,"
            " and those of our smaller fitted one cover about half.",
            quantity=f"share of sites within {reading} of a centre",
            paper_value="the majority",
            measured=(gaps <= reach).mean(),
            criterion=above(0.5),
            caveat=ONE_NETWORK,
            tolerance=_SHARE,
        )
    yield Claim(
        "no_holes",
        statement="The memories span more or less the whole plane",
        where="Abstract; Section III B",
        headline=True,
        quantity="share of sites within one bump diameter of a centre",
        paper_value="more or less the entire extent",
        measured=(gaps <= 2 * printed_radius).mean(),
        criterion=above(0.9),
        control=Control(UNCONNECTED, (control_gaps <= 2 * printed_radius).mean()),
        tolerance=_SHARE,
    )
    yield Claim(
        "no_holes",
        statement="How wide the largest hole among the memories is",
        quantity="largest distance from a site to the nearest centre, in L",
        measured=gaps.max(),
        tolerance=Tolerance(absolute=0.001),
    )


def _attractor_claims(centres_per_site: float, late_gaps: Array, printed_radius: float) -> Iterator[Claim]:
    yield Claim(
        "discrete",
        statement="The attractors are discrete: different sites evoke the same bump",
        where="Abstract; Section III A",
        quantity="distinct centres per stimulated site",
        paper_value="a discrete, finite set",
        measured=centres_per_site,
        criterion=below(0.5),  # a continuous attractor would give each site a centre of its own
        tolerance=Tolerance(relative=0.02),
    )
    yield Claim(
        "coverage",
        statement="How much of the plane the discs cover once every bump has stopped",
        quantity="share of sites within the paper's R_eff of a centre at T = 400τ",
        measured=(late_gaps <= printed_radius).mean(),
        tolerance=Tolerance(absolute=0.01),
    )
