"""What the paper says of the diluted capacity against asymmetry."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.diluted import furthest_from_one, kept, noise_readings, over_eq30
from attractor_atlas.spalla.claims.tolerances import SEARCHED, SEARCHED_SLOPE
from attractor_atlas.spalla.claims.words import AGREES, SAME_ORDER, SMALL_ASYMMETRY

_CURVE = ("fig08.length", "fig08.asymmetries")
_FINE = ("fig08.length", "fig08.fine_asymmetries", "fig09.lengths")


def statements(
    optima: pd.DataFrame, fine_optima: pd.DataFrame, surface: pd.DataFrame, authors_point: pd.DataFrame
) -> Iterator[Statement]:
    """The first three tables have a `capacity` by `length` and `asymmetry`; `surface` is that of Fig 9."""
    readings = noise_readings(optima)
    falls = [
        Measurement(
            f"least fall of α_c between neighbouring γ, with {noise}",
            smallest_step(-table["capacity"]),
            above(0),
            reading=noise,
            about=_CURVE,
        )
        for noise, table in readings.items()
    ]
    yield Statement(
        "alpha", "The diluted capacity falls monotonically with γ", falls, where="Storage capacity; Fig 8"
    )
    yield _same_order(pd.concat([optima, surface], ignore_index=True))
    yield _stored_value(optima, authors_point)
    ratios = [
        Measurement(
            f"α_c over Eq 30 where they differ most, with {noise}",
            furthest_from_one(over_eq30(table)),
            AGREES,
            paper_value="1",
            reading=noise,
            about=_CURVE,
        )
        for noise, table in readings.items()
    ]
    yield Statement(
        "eq30",
        "The diluted capacity falls with asymmetry as 1/(1 + γ²)",
        ratios,
        where="Eq 30; “remarkably constant”, after Fig 8; “remarkably accurate”, Storage capacity",
        reason="Maximised over gain and threshold, the capacity falls more slowly, to over three times Eq 30"
        " at γ = 3, which strengthens the paper's conclusion that asymmetry costs little.",
    )
    lengths = {"the maps of Fig 8": optima["length"].iloc[0], "the longest maps": fine_optima["length"].max()}
    yield from _small_asymmetry({maps: rows(fine_optima, length=at) for maps, at in lengths.items()})


def _same_order(optima: pd.DataFrame) -> Statement:
    shares = [
        Measurement(
            f"least α_c over that at γ = 0 in Figs 8 and 9, with {noise}, {factor}",
            kept(table).min(skipna=False),
            criterion,
            paper_value="of the same order",
            reading=f"{noise}, {factor}",
            tolerance=SEARCHED,
        )
        for noise, table in noise_readings(optima).items()
        for factor, criterion in SAME_ORDER.items()
    ]
    return Statement(
        "alpha-2",
        "In the diluted network the capacity stays of the same order as for static maps",
        shares,
        where="Introduction, last paragraph; after Eq 31",
        reason="The reading decides: at γ = 3 the shortest maps keep 27% to 31% of their"
        " capacity, which is within a factor of 10, but not of √10.",
    )


def _stored_value(optima: pd.DataFrame, authors_point: pd.DataFrame) -> Statement:
    measurement = partial(Measurement, about=_CURVE)
    at_their_point = partial(lookup, authors_point, "load")
    return Statement(
        "published_value",
        "Why the authors' stored α_c at γ = 0 lies above the maximum of Eq 28",
        [
            measurement("α_c, maximised over g and w", lookup(optima, "capacity", asymmetry=0)),
            measurement("α at the g and w of their script", at_their_point(method="equations")),
            measurement(
                "the same, with 2/L taken from K in Eq 28 alone", at_their_point(method="subtracted")
            ),
            measurement(
                "the same again, summed on their 60 points",
                at_their_point(method="coarse"),
                paper_value="0.1282 in the stored results",
            ),
        ],
    )


def _small_asymmetry(curves: dict[str, pd.DataFrame]) -> Iterator[Statement]:
    measurement = partial(Measurement, about=_FINE, tolerance=SEARCHED_SLOPE)
    ratios = [
        measurement(
            f"α_c over Eq 30 where they differ most at small γ, for {maps}, with {noise}",
            furthest_from_one(over_eq30(table)[table["asymmetry"].between(0, SMALL_ASYMMETRY, "right")]),
            AGREES,
            paper_value="1",
            reading=f"{maps}, {noise}",
            caveat=f"Small is read as up to {SMALL_ASYMMETRY}.",
            tolerance=SEARCHED,
        )
        for maps, curve in curves.items()
        for noise, table in noise_readings(curve).items()
    ]
    yield Statement(
        "eq31",
        "For sparse maps and small asymmetry the diluted capacity falls as 1/(1 + γ²)",
        ratios,
        where="Eq 31",
        reason="How sparse and how small decide: the law is within 10% up to γ = 0.56 at L = 60, but"
        " only up to 0.49 at L = 1000.",
    )
    limits = [
        measurement(f"γ at which α_c is 10% above Eq 30, for {maps}", _leaves_at(curve))
        for maps, curve in curves.items()
    ]
    yield Statement("eq31-2", "How far in γ the law 1/(1 + γ²) reaches", limits)


def _leaves_at(curve: pd.DataFrame) -> float:
    """The ratio rises with γ. NaN if the grid ends first."""
    return float(np.interp(AGREES.high, over_eq30(curve), curve["asymmetry"], right=math.nan))
