"""What the paper says of Fig S4."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.darshan.claims.tolerances import NEAR_CUTOFF
from attractor_atlas.darshan.claims.words import LAW_ERROR, ONE_NETWORK
from attractor_atlas.pipeline.criteria import above, near
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

DRAWN, PRINTED = "with the M and N of the authors' code", "with the printed M and N"
_FIGURE = ["neurons", "samples", "cutoff", "compared_cutoff", "tolerance", "shapes", "networks"]
_FITS = ["neurons", "amplitude", "heterogeneity", "samples", "solver", *(f"figS04.{key}" for key in _FIGURE)]
_measure = partial(Measurement, tolerance=NEAR_CUTOFF)


def statements(
    attraction: pd.DataFrame, tested_attraction: pd.DataFrame, departures: pd.DataFrame
) -> Iterator[Statement]:
    """`departures` has the largest `distance` from each curve and the `error` of Eq 4, by `reading`."""

    def eigenvalues(curve: int, printed: float, rounding: float) -> list[Measurement]:
        """Each printed value has one digit, so the test is that ours rounds to it."""
        values = {
            DRAWN: lookup(attraction, "eigenvalue", curve=curve, fit="drawn"),
            "with the printed M, and their N": lookup(
                attraction, "eigenvalue", curve=curve, fit="usual samples"
            ),
            PRINTED: rows(tested_attraction, curve=curve)["eigenvalue"].median(),
        }
        return [
            _measure(
                f"largest over the trained points, {reading}",
                value,
                near(printed, rounding),
                paper_value=f"{printed:g}",
                reading=reading,
                caveat=ONE_NETWORK * (reading != PRINTED),
                about=_FITS,
            )
            for reading, value in values.items()
        ]

    def departure(quantity: str, column: str, curve: int, **test: object) -> list[Measurement]:
        return [
            _measure(
                f"{quantity} curve {curve + 1}, {reading}",
                lookup(departures, column, curve=curve, reading=reading),
                reading=reading if test else "",
                caveat=ONE_NETWORK * (reading == DRAWN),
                **test,  # type: ignore[arg-type]
            )
            for reading in (DRAWN, PRINTED)
        ]

    yield Statement(
        "lambda_weak",
        "The square of Fig S4A attracts weakly, with a largest amplitude eigenvalue of −0.1",
        eigenvalues(0, -0.1, 0.05),
        where="Fig S4A-C",
        reason="Ours is −0.15 to −0.26, and rounds to −0.1 only with both the M of the authors' code and"
        " the lower cutoff.",
    )
    yield Statement(
        "lambda_marginal",
        "The star of Fig S4D barely attracts, with a largest amplitude eigenvalue of −0.002",
        eigenvalues(1, -0.002, 0.0005),
        where="Fig S4D-F",
        reason="It does with the 80 trained points of the authors' code, whose M = 40 counts half of the"
        " curve; with 40 in all it is nearer −0.0014.",
    )
    yield Statement(
        "lambda_weak-2",
        "How the two eigenvalues move when the readout keeps far smaller singular values",
        [
            _measure(
                f"largest over the trained points of curve {curve + 1}, at the compared cutoff",
                lookup(attraction, "eigenvalue", curve=curve, fit="compared cutoff"),
                about=_FITS,
            )
            for curve in (0, 1)
        ],
    )
    distance, error = ("largest distance from", "distance"), ("relative RMS error of Eq 4,", "error")
    yield Statement(
        "leaves_manifold",
        "Where a manifold barely attracts, an input drives the state off it",
        departure(*distance, 1, criterion=above(0.15), paper_value="large"),
        where="Section 2.3; Fig S4D-F",
    )
    text = "How far transitions stray from the weakly attracting square"
    yield Statement("leaves_manifold-2", text, departure(*distance, 0))
    yield Statement(
        "deviations",
        "On the weakly attracting square of Fig S4A, the velocity deviates from Eq 4",
        departure(*error, 0, criterion=above(LAW_ERROR), paper_value="deviations"),
        where="Fig S4A-C",
        reason="The caption gives no size; at all seeds but one, ours is within what counts as agreement in"
        " Fig 3, on a square that attracts more strongly than the paper's.",
    )
    text = "How far Eq 4 is off where the manifold barely attracts"
    yield Statement("deviations-2", text, departure(*error, 1))
