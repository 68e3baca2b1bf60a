"""Fig 7: the number of principal components that predict the outliers."""

import pandas as pd

from attractor_atlas.darshan.claims.fig07_complexity import statements
from attractor_atlas.darshan.claims.tolerances import SENSITIVE, SINGLE
from attractor_atlas.darshan.claims.words import CODE_M, PRINTED_M
from attractor_atlas.pipeline.claims import Analysis


def run(
    cases: pd.DataFrame,
    manifolds: pd.DataFrame,
    outlines: pd.DataFrame,
    spectra: pd.DataFrame,
    reduced: pd.DataFrame,
    compared_cases: pd.DataFrame,
    compared_reduced: pd.DataFrame,
) -> Analysis:
    tables = {
        "cases": cases,
        "manifolds": manifolds,
        "outlines": outlines,
        "spectra": spectra,
        "reduced": reduced,
    }
    tolerances = {"manifolds": SINGLE} | dict.fromkeys(["cases", "spectra", "reduced"], SENSITIVE)
    fits = {PRINTED_M: (cases, reduced), CODE_M: (compared_cases, compared_reduced)}
    return Analysis(tables, statements(fits), tolerances)
