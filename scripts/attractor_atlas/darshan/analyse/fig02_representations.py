"""Fig 2: the symmetry of the ring's representation, and its absence on an ellipse."""

from collections.abc import Callable, Iterator
from math import isqrt, sqrt

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import SINGLE
from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.representation import distance_from_circulant
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Control
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import rows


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
    claims = [
        *_contrast(
            "rate",
            ("The population rate is constant along a ring", "The population rate varies along an ellipse"),
            "Section 2.1; Fig 2A",
            "largest distance of the normalised rate from 1",
            lambda curve: (rows(population, curve=curve)["rate"] - 1).abs().max(),
            bound=0.015,
        ),
        *_contrast(
            "circulant",
            (
                "On a ring, the correlation of two states depends only on the angle between them",
                "On an ellipse, the correlation between states has no rotation symmetry",
            ),
            "Section 2.1; Fig 2D and G",
            "relative distance from a circulant matrix",
            lambda curve: _circulant_distance(rows(correlations, curve=curve)),
            bound=0.08,
        ),
        _preferred(preferences),
    ]
    return Analysis(tables, claims, dict.fromkeys(tables, SINGLE))


def _preferred(preferences: pd.DataFrame) -> Claim:
    ring, ellipse = (
        np.exp(2j * rows(preferences, curve=curve)["phase"].to_numpy()) for curve in ("ring", "ellipse")
    )
    return Claim(
        "preferred",
        statement="On an ellipse, preferred directions are unevenly distributed",
        where="Section 2.1; Fig 2F",
        quantity="size of the second harmonic of the preferred phases, ellipse",
        paper_value="positive",
        measured=abs(ellipse.mean()),
        criterion=above(4 / sqrt(len(ellipse))),  # N uniform directions give 1/√N by chance
        control=Control("the ring", abs(ring.mean())),
        tolerance=SINGLE,
    )


def _circulant_distance(correlations: pd.DataFrame) -> float:
    return distance_from_circulant(
        correlations["correlation"].to_numpy().reshape(isqrt(len(correlations)), -1)
    )


def _contrast(
    name: str,
    statements: tuple[str, str],
    where: str,
    quantity: str,
    measure: Callable[[str], float],
    bound: float,
) -> Iterator[Claim]:
    """A departure from symmetry that should be below `bound` on the ring and above it on the ellipse."""
    expected = [("ring", "0", at_most(bound)), ("ellipse", "positive", above(bound))]
    for statement, (curve, paper_value, criterion) in zip(statements, expected, strict=True):
        yield Claim(
            name,
            statement=statement,
            where=where,
            quantity=f"{quantity}, {curve}",
            paper_value=paper_value,
            measured=measure(curve),
            criterion=criterion,
            tolerance=SINGLE,
        )
