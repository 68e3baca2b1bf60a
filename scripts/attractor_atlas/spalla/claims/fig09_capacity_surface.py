"""What the paper says of the diluted capacity over length and asymmetry."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.diluted import furthest_from_one, noise_readings
from attractor_atlas.spalla.claims.tolerances import SEARCHED, SEARCHED_GAP
from attractor_atlas.spalla.claims.words import SCALES

_EDGE = ("fig09.lengths",)


def statements(symmetric: pd.DataFrame, surface: pd.DataFrame, authors: pd.DataFrame) -> Iterator[Statement]:
    falls = [
        Measurement(
            f"least fall of ln α_c between neighbouring {symbol}, with {noise}",
            np.min([smallest_step(-np.log(line)) for _, line in table.groupby(fixed)["capacity"]]),
            above(0),
            reading=noise,
            tolerance=SEARCHED_GAP,
        )
        for noise, table in noise_readings(surface.assign(capacity=surface["solved"])).items()
        for symbol, fixed in {"L": "asymmetry", "γ": "length"}.items()
    ]
    yield Statement(
        "alpha",
        "The diluted capacity falls monotonically with both the length of the maps and the asymmetry",
        falls,
        where="Storage capacity; Fig 9",
    )
    excess = Measurement(
        "largest solved α_c over that of Eq 30",
        furthest_from_one(surface["solved"] / surface["approximation"]),
        tolerance=SEARCHED,
    )
    yield Statement("alpha-2", "How far the solved surface lies above that of Eq 30", [excess])
    edges = noise_readings(symmetric.assign(asymmetry=0))
    yield Statement(
        "log_scaling",
        "For sparse maps the diluted capacity scales as 1/ln L",
        [_distance_from_law(noise, edge) for noise, edge in edges.items()],
        where="Eq 31",
    )
    product = (symmetric["capacity"] * np.log(symmetric["length"])).to_numpy()
    drift = Measurement(
        "α_c ln L at the longest L over that at the shortest", product[-1] / product[0], about=_EDGE
    )
    yield Statement("log_scaling-2", "How far the capacity is from strict proportion to 1/ln L", [drift])
    yield Statement(
        "published_values",
        "How closely the symmetric diluted capacity follows the authors' stored results",
        [_against_authors(noise, edge, authors) for noise, edge in edges.items()],
    )


def _distance_from_law(noise: str, edge: pd.DataFrame) -> Measurement:
    logarithm, capacity = np.log(edge["length"].to_numpy()), edge["capacity"].to_numpy()
    line = np.polynomial.Polynomial.fit(logarithm, 1 / capacity, 1)
    return Measurement(
        f"largest relative distance of 1/α_c from a straight line in ln L, with {noise}",
        np.abs(capacity * line(logarithm) - 1).max(),
        SCALES,
        reading=noise,
        caveat="Read as a scaling law: the line need not pass through the origin, and does not.",
        about=_EDGE,
    )


def _against_authors(noise: str, edge: pd.DataFrame, authors: pd.DataFrame) -> Measurement:
    rounded = edge.assign(length=edge["length"].round(2)).drop_duplicates("length")
    ours = [lookup(rounded, "capacity", length=at) for at in authors["length"].round(2)]
    return Measurement(
        f"α_c at γ = 0 over the authors' value where they differ most, with {noise}",
        furthest_from_one(ours / authors["capacity"]),
        caveat="Their code uses the mean square, and takes a constant from K in Eq 28.",
        about=_EDGE,
    )
