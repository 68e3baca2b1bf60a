"""Fig 7: the number of principal components that predict the outliers."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, PREDICTS, SENSITIVE, SINGLE
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import lookup, rows

_TESTS = [  # panel, K, whether the paper says that K is enough, statement
    ("A", 2, True, "Two components predict the ring's amplitude eigenvalue"),
    ("B", 6, True, "Six components predict the amplitude eigenvalue of the wide ellipse"),
    ("C", 6, True, "Six components predict the amplitude eigenvalue of the tall ellipse"),
    ("D", 6, False, "Six components do not predict the amplitude eigenvalue of the square"),
    ("D", 20, True, "More components predict the amplitude eigenvalue of the square"),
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
    return Analysis(tables, _claims(cases, rows(reduced, direction="amplitude")), tolerances)


def _claims(cases: pd.DataFrame, reduced: pd.DataFrame) -> Iterator[Claim]:
    for panel, count, is_enough, statement in _TESTS:
        case = "ABCD".index(panel)
        predicted = rows(reduced, case=case, components=count)["real"].max()
        yield Claim(
            "pcs_needed",
            statement=statement,
            quantity=f"error of K = {count} in row {panel}",
            paper_value="0" if is_enough else "positive",
            measured=abs(predicted - lookup(cases, "amplitude_eigenvalue", case=case)),
            criterion=at_most(PREDICTS) if is_enough else above(PREDICTS),
            caveat=ONE_NETWORK,
            tolerance=SENSITIVE,
        )
