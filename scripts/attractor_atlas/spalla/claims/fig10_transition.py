"""What the paper says of the transition, under the protocol of its text and that of its code."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.selection import at_largest, lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims import tolerances
from attractor_atlas.spalla.claims.words import MODERATE_ASYMMETRY, PEAKS, RAPIDLY

_READINGS = {"cued": "from a cue", "random": "from random rates"}
_TOP = 0.8  # of the largest half-load


def statements(
    middles: pd.DataFrame, probabilities: pd.DataFrame, runs: pd.DataFrame, authors: pd.DataFrame
) -> Iterator[Statement]:
    curves = {reading: rows(middles, protocol=protocol) for protocol, reading in _READINGS.items()}
    yield Statement(
        "peak_gamma",
        "The transition moves to higher loads up to γ of about 1, and then back",
        [measurement for reading, curve in curves.items() for measurement in _peak(reading, curve)],
        where="Fig 10, caption",
    )
    best = [
        Measurement(f"best γ, {reading}", at_largest(curve, "asymmetry", of="half_load"))
        for reading, curve in curves.items()
    ]
    yield Statement("peak_gamma-2", "The single γ with the largest half-load", best)
    widths = [
        _width(reading, curves[reading], rows(probabilities, protocol=protocol))
        for protocol, reading in _READINGS.items()
    ]
    yield Statement(
        "sharpness",
        "Beyond a critical load, the probability of retrieval falls rapidly to zero",
        widths,
        where="Numerical estimation of α_c; Fig 10",
    )
    yield from _against_authors(curves, authors)
    cued, random = (curve["half_load"].mean() for curve in curves.values())
    yield Statement(
        "text_protocol",
        "How much lower the loads are under the protocol of the text than under that of the authors' code",
        [
            Measurement(
                "mean half-load from random rates over that from a cue",
                random / cued,
                tolerance=tolerances.MEAN_RATIO,
            )
        ],
    )
    second = Measurement(
        "largest m / m₁ of a second map among the successful runs",
        rows(runs[runs["retrieved"]], protocol="random")["second_overlap"].max(),
        paper_value="low",
        tolerance=tolerances.SINGLE_PRECISION,
    )
    yield Statement("text_protocol-2", "How low the other overlaps are when a map is retrieved", [second])


def _peak(reading: str, curve: pd.DataFrame) -> Iterator[Measurement]:
    half_loads = curve.set_index("asymmetry")["half_load"]
    # The top is a plateau, so its centre is known far better than its highest point.
    top = (half_loads - _TOP * half_loads.max()).clip(lower=0)
    yield Measurement(
        f"centre in γ of the top fifth of the half-load, {reading}",
        np.average(top.index, weights=top),
        MODERATE_ASYMMETRY,
        paper_value="about 1",
        reading=reading,
        tolerance=tolerances.FITTED,
    )
    yield Measurement(
        f"maps by which the best γ beats both ends of the range, {reading}",
        interior_lead(half_loads),
        PEAKS,
        reading=reading,
        tolerance=tolerances.ONE_LOAD,
    )


def _width(reading: str, curve: pd.DataFrame, probabilities: pd.DataFrame) -> Measurement:
    # For a logistic curve, 4 ∫ p_r (1 − p_r) dp is the inverse of its steepest slope.
    shares = probabilities.pivot(index="asymmetry", columns="load", values="probability")
    widths = np.trapezoid(4 * shares * (1 - shares), shares.columns)
    return Measurement(
        f"width of the transition over its half-load, median over γ, {reading}",
        np.median(widths / curve["half_load"].to_numpy()),
        RAPIDLY,
        paper_value="rapidly",
        reading=reading,
        tolerance=tolerances.FITTED,
    )


def _against_authors(curves: dict[str, pd.DataFrame], authors: pd.DataFrame) -> Iterator[Statement]:
    def distances(curve: pd.DataFrame) -> pd.Series:
        ours = pd.Series(
            [lookup(curve, "half_load", asymmetry=at) for at in authors["asymmetry"]], dtype=float
        )
        return (ours - authors["half_load"]).abs()

    means = [
        Measurement(
            f"mean absolute difference from the authors' half-loads in maps, {reading}",
            distances(curve).mean(skipna=False),
            caveat="Their stored runs start from a cue, and their text from random rates.",
            tolerance=tolerances.MEAN_LOAD,
        )
        for reading, curve in curves.items()
    ]
    yield Statement("p_half", "How far each protocol is from the authors' stored runs", means)
    cued = curves[_READINGS["cued"]]
    largest = Measurement(
        "largest absolute difference from the authors' half-loads, in maps",
        distances(cued).max(skipna=False),
        tolerance=tolerances.ONE_LOAD,
    )
    points = [
        Measurement(
            f"half-load at γ = {at}, in maps",
            lookup(cued, "half_load", asymmetry=at),
            paper_value=f"{lookup(authors, 'half_load', asymmetry=at):g} in their runs" * bool(len(authors)),
            tolerance=tolerances.ONE_LOAD,
        )
        for at in (0, 1, 2)
    ]
    yield Statement("p_half-2", "How closely the cued runs follow the authors' runs", [largest, *points])
