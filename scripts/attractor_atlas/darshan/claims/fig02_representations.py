"""What the paper says of Fig 2."""

from collections.abc import Callable, Iterator
from math import isqrt, sqrt

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SINGLE
from attractor_atlas.darshan.representation import distance_from_circulant
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(
    population: pd.DataFrame, correlations: pd.DataFrame, preferences: pd.DataFrame
) -> Iterator[Statement]:
    yield from _contrast(
        "rate",
        ("The population rate is constant along a ring", "The population rate varies along an ellipse"),
        "Section 2.1; Fig 2A",
        "largest distance of the normalised rate from 1",
        lambda curve: (rows(population, curve=curve)["rate"] - 1).abs().max(),
        bound=0.015,
    )
    yield from _contrast(
        "circulant",
        (
            "On a ring, the correlation of two states depends only on the angle between them",
            "On an ellipse, the correlation between states has no rotation symmetry",
        ),
        "Section 2.1; Fig 2D and G",
        "relative distance from a circulant matrix",
        lambda curve: _circulant_distance(rows(correlations, curve=curve)),
        bound=0.08,
    )
    ring, ellipse = (
        np.exp(2j * rows(preferences, curve=curve)["phase"].to_numpy()) for curve in ("ring", "ellipse")
    )
    harmonic = Measurement(
        "size of the second harmonic of the preferred phases, ellipse",
        abs(ellipse.mean()),
        above(4 / sqrt(len(ellipse))),  # N uniform directions give 1/√N by chance
        paper_value="positive",
        control=Control("the ring", abs(ring.mean())),
        tolerance=SINGLE,
    )
    text = "On an ellipse, preferred directions are unevenly distributed"
    yield Statement("preferred", text, [harmonic], where="Section 2.1; Fig 2F")


def _circulant_distance(correlations: pd.DataFrame) -> float:
    return distance_from_circulant(
        correlations["correlation"].to_numpy().reshape(isqrt(len(correlations)), -1)
    )


def _contrast(
    name: str,
    texts: tuple[str, str],
    where: str,
    quantity: str,
    measure: Callable[[str], float],
    bound: float,
) -> Iterator[Statement]:
    """A departure from symmetry that should be below `bound` on the ring and above it on the ellipse."""
    expected = [(name, "ring", "0", at_most(bound)), (f"{name}-2", "ellipse", "positive", above(bound))]
    for text, (address, curve, value, criterion) in zip(texts, expected, strict=True):
        size = Measurement(
            f"{quantity}, {curve}", measure(curve), criterion, paper_value=value, tolerance=SINGLE
        )
        yield Statement(address, text, [size], where=where)
