"""Fig 7: the number of principal components that predict the outliers."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, PREDICTS, SENSITIVE, SINGLE
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import lookup, rows

_RING = "Two principal components predict the dynamics near a ring"
_ELLIPSES = "Six principal components predict the dynamics near an ellipse"
_SQUARE = "The dynamics near a square need more than six principal components"
_BOTH = ("amplitude", "manifold")
_TESTS = [  # statement, panel, K, directions, whether the paper says that K is enough
    (_RING, "A", 2, _BOTH, True),
    (_ELLIPSES, "B", 6, _BOTH, True),
    (_ELLIPSES, "C", 6, _BOTH, True),
    (_SQUARE, "D", 6, ("amplitude",), False),
    (_SQUARE, "D", 20, _BOTH, True),
]


def run(
    cases: pd.DataFrame,
    manifolds: pd.DataFrame,
    outlines: pd.DataFrame,
    spectra: pd.DataFrame,
    reduced: pd.DataFrame,
) -> Analysis:
    tables = {
        "cases": cases,
        "manifolds": manifolds,
        "outlines": outlines,
        "spectra": spectra,
        "reduced": reduced,
    }
    tolerances = {"manifolds": SINGLE} | dict.fromkeys(["cases", "spectra", "reduced"], SENSITIVE)
    return Analysis(tables, _claims(cases, reduced), tolerances)


def _claims(cases: pd.DataFrame, reduced: pd.DataFrame) -> Iterator[Claim]:
    for statement, panel, count, directions, is_enough in _TESTS:
        case = "ABCD".index(panel)
        for direction in directions:
            predicted = rows(reduced, case=case, components=count, direction=direction)["real"].max()
            yield Claim(
                "pcs_needed",
                statement=statement,
                where="Section 2.4; Fig 7",
                quantity=f"error of K = {count} in row {panel}, {direction} direction",
                paper_value="0" if is_enough else "positive",
                measured=abs(predicted - lookup(cases, f"{direction}_eigenvalue", case=case)),
                criterion=at_most(PREDICTS) if is_enough else above(PREDICTS),
                caveat=ONE_NETWORK,
                tolerance=SENSITIVE,
            )
