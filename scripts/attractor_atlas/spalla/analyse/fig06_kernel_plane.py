"""Fig 6: speed, peak and skewness over the strength and width of the antisymmetric kernel."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.spalla.analyse.steadiness import constant_shape, constant_speed

_CAVEAT = "The paper gives neither the parameters nor the ranges of γ and ξ; they are chosen."


def run(plane: pd.DataFrame) -> Analysis:
    return Analysis({"plane": plane}, _claims(plane))


def _claims(plane: pd.DataFrame) -> Iterator[Claim]:
    moving = plane[plane["asymmetry"] > 0]
    chosen = partial(Claim, caveat=_CAVEAT)
    stated = partial(chosen, where="Dynamic retrieval; Fig 6", open_choice=True)
    for symbol, along in {"γ": moving.groupby("width"), "ξ": moving.groupby("asymmetry")}.items():
        yield stated(
            "speed",
            statement="The strength γ and the width ξ of the antisymmetric kernel both affect the speed",
            quantity=f"median ratio of the fastest speed to the slowest along {symbol}",
            paper_value="particularly important",
            measured=(along["speed"].max() / along["speed"].min()).median(),
            criterion=above(1.5),
        )
        yield chosen(
            "speed",
            statement="Whether the speed rises with γ and with ξ",
            quantity=f"least rise of the speed between neighbouring {symbol}",
            measured=along["speed"].agg(smallest_step).min(),
        )
        yield stated(
            "shape",
            statement="γ and ξ both affect the shape of the bump",
            quantity=f"median range of the skewness along {symbol}",
            measured=(along["skewness"].max() - along["skewness"].min()).median(),
            criterion=above(0.05),
        )
    yield chosen(
        "shape",
        statement="How much the peak of the bump depends on the kernel",
        quantity="range of the peak, as a share of its mean",
        measured=np.ptp(plane["peak"]) / plane["peak"].mean(),
    )
    steady = partial(
        stated, "steady", statement="Whatever γ and ξ, the bump moves at constant speed without disruption"
    )
    yield constant_speed(steady, moving)
    yield constant_shape(steady, moving)
