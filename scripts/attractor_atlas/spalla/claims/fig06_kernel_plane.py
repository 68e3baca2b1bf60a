"""What the paper says of the strength γ and the width ξ of the antisymmetric kernel.

The preprint gives no ranges. The journal's text says that each spans four decades, which is a second reading.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import exactly
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.steadiness import constant_shape, constant_speed
from attractor_atlas.spalla.claims.tolerances import UNSTEADY
from attractor_atlas.spalla.claims.words import DIFFERENT, MOVING, RESHAPED

_WHERE = "Dynamic retrieval; Fig 6"
_NEAR, _WIDE = "near γ = ξ = 1", "over four decades"
_RUNS = ("fig06.line", "steps", "transient")
_ABOUT = {_NEAR: (*_RUNS, "fig06.asymmetries", "fig06.widths"), _WIDE: (*_RUNS, "fig06.wide")}
_HELD_FIXED = {"γ": "width", "ξ": "asymmetry"}


def statements(plane: pd.DataFrame, wide_plane: pd.DataFrame) -> Iterator[Statement]:
    moving = plane[plane["asymmetry"] > 0]
    planes = {_NEAR: moving, _WIDE: wide_plane}
    yield Statement(
        "speed",
        "The strength γ and the width ξ of the antisymmetric kernel both affect the speed",
        [_speed(reading, planes[reading], symbol) for reading in planes for symbol in _HELD_FIXED],
        where=_WHERE,
    )
    rises = [
        Measurement(
            f"least rise of the speed between neighbouring {symbol}",
            moving.groupby(fixed)["speed"].agg(smallest_step).min(),
            about=_ABOUT[_NEAR],
        )
        for symbol, fixed in _HELD_FIXED.items()
    ]
    yield Statement("speed-2", f"Whether the speed rises with γ and with ξ, {_NEAR}", rises)
    yield Statement(
        "shape",
        "γ and ξ both affect the shape of the bump",
        [_shape(reading, planes[reading], symbol) for reading in planes for symbol in _HELD_FIXED],
        where=_WHERE,
    )
    peak = Measurement(
        "range of the peak, as a share of its mean",
        np.ptp(plane["peak"]) / plane["peak"].mean(),
        about=_ABOUT[_NEAR],
    )
    yield Statement("shape-2", f"How much the peak of the bump depends on the kernel, {_NEAR}", [peak])
    yield _steady(moving, wide_plane)


def _speed(reading: str, plane: pd.DataFrame, symbol: str) -> Measurement:
    # Without a floor, a bump at rest would make any ratio large.
    along = plane["speed"].clip(lower=MOVING.low).groupby(plane[_HELD_FIXED[symbol]])
    return Measurement(
        f"median ratio of the fastest speed to the slowest along {symbol}, {reading}",
        (along.max() / along.min()).median(),
        DIFFERENT,
        paper_value="particularly important",
        reading=reading,
        about=_ABOUT[reading],
        tolerance=UNSTEADY,
    )


def _shape(reading: str, plane: pd.DataFrame, symbol: str) -> Measurement:
    along = plane.groupby(_HELD_FIXED[symbol])["skewness"]
    return Measurement(
        f"median range of the skewness along {symbol}, {reading}",
        (along.max() - along.min()).median(),
        RESHAPED,
        reading=reading,
        about=_ABOUT[reading],
        tolerance=UNSTEADY,
    )


def _steady(moving: pd.DataFrame, wide_plane: pd.DataFrame) -> Statement:
    near = [
        replace(test(moving), reading=_NEAR, about=_ABOUT[_NEAR]) for test in (constant_speed, constant_shape)
    ]
    wide = Measurement(
        f"share of the kernels that pass both those tests, {_WIDE}",
        wide_plane["is_steady"].mean(),
        exactly(1),
        paper_value="the whole range, in the journal's text",
        reading=_WIDE,
        about=_ABOUT[_WIDE],
    )
    return Statement(
        "steady",
        "Over the range of γ and ξ, the bump moves at constant speed without disruption",
        [*near, wide],
        where=_WHERE,
        reason="The range decides, and the preprint gives none. The bump is steady near γ = ξ = 1. Over four"
        " decades, the span that the journal's text names, it wavers for some of the narrowest kernels.",
    )
