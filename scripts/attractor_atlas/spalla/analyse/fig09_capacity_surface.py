"""Fig 9: the diluted capacity over length and asymmetry, by Eq 30 and solved."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.spans import geometric_grid
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.diluted import AGREES, VARIANCE, furthest_from_one, noise_readings
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import diluted_capacity

_ABOUT = ("fig09.lengths",)
_SOLVED = Tolerance(relative=1e-3)  # the search may take another path


@explained(NoBumpError, "spalla.fig09")
def run(settings: Settings, solved: pd.DataFrame) -> Analysis:
    symmetric = pd.DataFrame({"length": geometric_grid(settings.fig09.lengths)})
    symmetric["capacity"] = [diluted_capacity(length, 0) for length in symmetric["length"]]
    logarithm = np.log(symmetric["length"])
    line = np.polynomial.Polynomial.fit(logarithm, 1 / symmetric["capacity"], 1)
    symmetric["fitted_capacity"] = 1 / line(logarithm.to_numpy())
    readings = noise_readings(symmetric["capacity"], symmetric["length"], 0)
    symmetric["variance_capacity"] = readings[VARIANCE]

    surface = symmetric[["length", "capacity"]].merge(solved, on="length")
    surface["approximation"] = surface.pop("capacity") / (1 + surface["asymmetry"] ** 2)
    authors = authors_results.fig09()
    claims = [*_surface(surface), *_scaling(symmetric)]
    for reading, capacity in readings.items():
        claims.append(_published(reading, symmetric.assign(capacity=capacity), authors))
    tables = {"symmetric": symmetric, "surface": surface, "authors": authors}
    return Analysis(tables, claims, {"surface.solved": _SOLVED})


def _surface(surface: pd.DataFrame) -> Iterator[Claim]:
    values = surface.pivot(index="length", columns="asymmetry", values="solved").to_numpy()
    for symbol, lines in {"L": values.T, "γ": values}.items():
        yield Claim(
            "alpha",
            statement="The diluted capacity falls monotonically with both the length of the maps"
            " and the asymmetry",
            where="Storage capacity; Fig 9",
            quantity=f"least fall of ln α_c between neighbouring {symbol}",
            measured=np.min([smallest_step(-np.log(line)) for line in lines]),
            criterion=above(0),
            tolerance=Tolerance(absolute=1e-3),
        )
    yield Claim(
        "alpha",
        statement="How far the solved surface lies above that of Eq 30",
        quantity="largest solved α_c over that of Eq 30",
        measured=furthest_from_one(surface["solved"] / surface["approximation"]),
        tolerance=_SOLVED,
    )


def _scaling(symmetric: pd.DataFrame) -> Iterator[Claim]:
    capacity, claim = symmetric["capacity"].to_numpy(), partial(Claim, "log_scaling", about=_ABOUT)
    yield claim(
        statement="The diluted capacity scales as 1/ln L",
        where="Eq 31",
        quantity="largest relative distance of 1/α_c from a straight line in ln L",
        measured=np.abs(capacity / symmetric["fitted_capacity"] - 1).max(),
        criterion=below(0.03),
        caveat="Read as a scaling law: the line need not pass through the origin, and does not.",
    )
    product = capacity * np.log(symmetric["length"].to_numpy())
    yield claim(
        statement="How far the capacity is from strict proportion to 1/ln L",
        quantity="α_c ln L at the longest L over that at the shortest",
        measured=product[-1] / product[0],
    )


def _published(reading: str, symmetric: pd.DataFrame, authors: pd.DataFrame) -> Claim:
    rounded = symmetric.assign(length=symmetric["length"].round(2))
    ours = [
        lookup(rounded.drop_duplicates("length"), "capacity", length=at) for at in authors["length"].round(2)
    ]
    return Claim(
        "published_values",
        statement="The symmetric diluted capacity falls from 0.084 at L = 28 to 0.026 at L = 1000",
        where="Fig 9",
        reading=reading,
        reason="The reading decides: we agree within 9% if the noise is set by the kernel's variance,"
        " as Eq 18 says, and are 14% lower for the shortest maps if by its mean square, as Eq 29 needs.",
        quantity=f"α_c at γ = 0 over the authors' value where they differ most, with {reading}",
        paper_value="1",
        measured=furthest_from_one(ours / authors["capacity"]),
        criterion=AGREES,
        caveat=authors_results.CAVEAT,
        about=_ABOUT,
    )
