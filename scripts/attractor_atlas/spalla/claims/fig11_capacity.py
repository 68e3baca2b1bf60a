"""What the paper says of the capacity of the fully connected network."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims import fig11_against_static
from attractor_atlas.spalla.claims.fig11_against_static import BEST_F, LOADS, SWEEPS, TUNED, Comparisons
from attractor_atlas.spalla.claims.tolerances import FITTED, MEAN_LOAD, MEAN_RATIO, ONE_LOAD
from attractor_atlas.spalla.claims.words import HIGHER, PEAKS, PROPORTIONAL

_WHERE = "Numerical estimation of α_c; Fig 11"
Planes = dict[int, pd.DataFrame]
"""A table for each number of dimensions."""


def statements(
    planes: Planes,
    comparisons: Comparisons,
    growth: pd.DataFrame,
    static_growth: pd.DataFrame,
    authors: Planes,
) -> Iterator[Statement]:
    yield from fig11_against_static.statements(planes, comparisons)
    yield from _peak("peak_gamma", planes, comparisons.tuned, "asymmetry", "γ")
    yield from _peak("peak_L", planes, comparisons.tuned, "length", "L")
    yield from _magnitude(planes)
    yield _growth({"with asymmetry": growth, "without asymmetry": static_growth})
    yield _against_authors(planes, authors)


def _peak(name: str, planes: Planes, tuned: pd.DataFrame, axis: str, symbol: str) -> Iterator[Statement]:
    means = {dimensions: plane.groupby(axis)[list(LOADS)].mean() for dimensions, plane in planes.items()}
    leads = [
        Measurement(
            f"maps by which the best {symbol} beats both ends of the range, for {load} in {dimensions}D",
            interior_lead(profile[column]),
            PEAKS,
            reading=load,
            caveat="Averaged over the other axis.",
            about=SWEEPS,
            tolerance=ONE_LOAD,
        )
        for dimensions, profile in means.items()
        for column, load in LOADS.items()
    ]
    at_best = Measurement(
        f"maps by which the best {symbol} beats both ends of the range, for the half-load in 1D, {BEST_F}",
        interior_lead(tuned.groupby(axis)["half_load"].mean()),
        PEAKS,
        reading=BEST_F,
        caveat="Averaged over the other axis.",
        about=TUNED,
        tolerance=ONE_LOAD,
    )
    text = f"The fully connected capacity peaks at intermediate {symbol}"
    yield Statement(name, text, [*leads, at_best], where=_WHERE)
    places = [
        Measurement(
            f"best {symbol} in {dimensions}D",
            profile["half_load"].idxmax() if profile["half_load"].notna().any() else np.nan,
            about=SWEEPS,
        )
        for dimensions, profile in means.items()
    ]
    yield Statement(f"{name}-2", f"The {symbol} at which the half-load peaks", places)


def _magnitude(planes: Planes) -> Iterator[Statement]:
    def per_unit(dimensions: int, column: str) -> pd.Series:
        return planes[dimensions][column] / planes[dimensions]["neurons"]

    ratios = [
        Measurement(
            f"mean of {load} over N in 1D, over that in 2D",
            per_unit(1, column).mean() / per_unit(2, column).mean(),
            HIGHER,
            reading=load,
            caveat="N is 1000 in 1D and 1600 in 2D, and the grids of L and γ differ.",
            about=SWEEPS,
            tolerance=MEAN_RATIO,
        )
        for column, load in LOADS.items()
    ]
    yield Statement("magnitude", "The capacity is higher for 1D maps than for 2D maps", ratios, where=_WHERE)
    retrieved = 1e4 * pd.concat([per_unit(dimensions, "last_load") for dimensions in planes])
    extremes = [
        Measurement(
            f"{which} load that was retrieved, scaled to 10⁴ units",
            maps,
            paper_value=words,
            caveat="The authors' grid of loads spans 12.5 to 300 on this scale, so a test could hardly fail.",
            about=SWEEPS,
        )
        for which, maps, words in [
            ("least", retrieved.min(), "tens"),
            ("largest", retrieved.max(), "hundreds"),
        ]
    ]
    yield Statement(
        "magnitude-2", "How many maps ten thousand units would store, in proportion to N", extremes
    )


def _growth(growths: dict[str, pd.DataFrame]) -> Statement:
    exponents = [
        Measurement(
            f"exponent of the half-load against N in {dimensions}D, {reading}",
            np.polyfit(np.log(sizes["neurons"]), np.log(sizes["half_load"]), 1)[0],
            PROPORTIONAL,
            paper_value="typically 1",
            reading=reading,
            about=["fig11.growth", "retrieval.cued_share"],
            tolerance=FITTED,
        )
        for reading, growth in growths.items()
        for dimensions, sizes in growth.groupby("dimensions")
    ]
    return Statement(
        "proportional",
        "The number of maps that can be stored is typically proportional to the number of inputs of a unit",
        exponents,
        where="Storage capacity, second paragraph",
        reason="With asymmetry the exponent is 0.8 to 1.1, except on sheets so sparse that the smallest has"
        " five active units. Symmetric rings of L = 10 hold only a few maps at these sizes, and their"
        " exponent is 0.4 to 0.9.",
        open_choice=True,
    )


def _against_authors(planes: Planes, authors: Planes) -> Statement:
    measurements = []
    for dimensions, plane in planes.items():
        theirs = authors[dimensions].set_index("asymmetry")["half_load"]
        differences = plane.groupby("asymmetry")["half_load"].mean() - theirs
        measurements += [
            Measurement(
                f"{which} difference over γ in {dimensions}D, in maps",
                value,
                caveat="Their test of success compares with one run at p = 2 and γ = 0, and ours with m₁.",
                about=SWEEPS,
                tolerance=MEAN_LOAD,
            )
            for which, value in {
                "mean": differences.mean(),
                "largest absolute": differences.abs().max(),
            }.items()
        ]
    return Statement(
        "agreement",
        "How closely the half-load, averaged over L, follows that of the authors' runs",
        measurements,
    )
