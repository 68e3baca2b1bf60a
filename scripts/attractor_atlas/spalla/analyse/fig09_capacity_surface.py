"""Fig 9: the symmetric capacity against length, extended in γ by Eq 30."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.spans import geometric_grid, linear_grid
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import diluted_capacity

_ABOUT = ("fig09.lengths",)


@explained(NoBumpError, "spalla.fig09")
def run(settings: Settings) -> Analysis:
    lengths, asymmetries = settings.fig09.lengths, settings.fig09.asymmetries
    symmetric = pd.DataFrame({"length": geometric_grid(lengths)})
    symmetric["capacity"] = [diluted_capacity(length, 0) for length in symmetric["length"]]
    logarithm = np.log(symmetric["length"])
    line = np.polynomial.Polynomial.fit(logarithm, 1 / symmetric["capacity"], 1)
    symmetric["fitted_capacity"] = 1 / line(logarithm.to_numpy())
    axis = pd.DataFrame({"asymmetry": linear_grid(asymmetries)})
    surface = symmetric[["length", "capacity"]].merge(axis, how="cross")
    surface["approximation"] = surface.pop("capacity") / (1 + surface["asymmetry"] ** 2)
    return Analysis({"symmetric": symmetric, "surface": surface}, _claims(symmetric))


def _claims(symmetric: pd.DataFrame) -> Iterator[Claim]:
    capacity = symmetric["capacity"].to_numpy()
    yield Claim(
        "alpha",
        statement="The diluted capacity falls monotonically as maps get longer",
        quantity="least fall of α_c(L, 0) between neighbouring L",
        measured=smallest_step(-capacity),
        criterion=above(0),
        about=_ABOUT,
    )
    for index, which, stored in [(0, "shortest", 0.084), (-1, "longest", 0.026)]:
        yield Claim(
            "alpha",
            statement=f"The symmetric capacity of the {which} maps",
            quantity=f"α_c(L, 0) at the {which} L",
            paper_value=f"{stored} in the authors' stored results",
            measured=capacity[index],
            about=_ABOUT,
        )
    yield Claim(
        "log_scaling",
        statement="The diluted capacity scales as 1/ln L (Eq 31)",
        quantity="largest relative distance of 1/α_c from a straight line in ln L",
        measured=np.abs(capacity / symmetric["fitted_capacity"] - 1).max(),
        criterion=below(0.03),
        caveat="Read as a scaling law: the line need not pass through the origin, and does not.",
        about=_ABOUT,
    )
    product = capacity * np.log(symmetric["length"].to_numpy())
    yield Claim(
        "log_scaling",
        statement="How far the capacity is from strict proportion to 1/ln L",
        quantity="α_c ln L at the longest L over that at the shortest",
        measured=product[-1] / product[0],
        about=_ABOUT,
    )
