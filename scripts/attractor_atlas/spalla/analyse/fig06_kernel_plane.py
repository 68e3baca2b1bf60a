"""Fig 6: speed, peak and skewness over the strength and width of the antisymmetric kernel."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, below

_CAVEAT = "The paper gives neither the parameters nor the ranges of γ and ξ; they are chosen."


def run(plane: pd.DataFrame) -> Analysis:
    return Analysis({"plane": plane}, _claims(plane))


def _claims(plane: pd.DataFrame) -> Iterator[Claim]:
    lines = {"γ": plane.groupby("width"), "ξ": plane[plane["asymmetry"] > 0].groupby("asymmetry")}
    for symbol, along in lines.items():
        yield Claim(
            "speed",
            statement=f"The speed rises with {symbol}",
            quantity=f"least rise of the speed between neighbouring {symbol}",
            measured=along["speed"].agg(smallest_step).min(),
            criterion=above(0),
            caveat=_CAVEAT,
        )
    yield Claim(
        "shape",
        statement="The peak of the bump depends only weakly on the kernel",
        quantity="range of the peak, as a share of its mean",
        measured=np.ptp(plane["peak"]) / plane["peak"].mean(),
        criterion=below(0.25),
        caveat=_CAVEAT,
    )
    for symbol, along in lines.items():
        yield Claim(
            "shape",
            statement=f"The skewness of the bump depends on {symbol}",
            quantity=f"median range of the skewness along {symbol}",
            measured=(along["skewness"].max() - along["skewness"].min()).median(),
            criterion=above(0.05),
            caveat=_CAVEAT,
        )
