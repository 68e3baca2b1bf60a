"""The tests that Figs 1 and S3 share. Each is made on every curve that it is given."""

from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd

from attractor_atlas.cohen.analyse.dense_curves import POINT
from attractor_atlas.cohen.claims.tolerances import SINGLE
from attractor_atlas.cohen.claims.words import GOOD_MATCH, STANDARD_ERRORS
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above, exactly
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement

SUMMARIES = {"median_row_norm": "median", "row_norm": "mean", "rms_row_norm": "root mean square"}
"""The paper does not say how it sums up the norms of the rows."""
INDICES = {"asymmetry": "asymmetry of W", "non_normality": "non-normality of J"}

About = Sequence[str] | None


def largest_error(weights: pd.DataFrame, column: str, standard_errors: float = 0) -> float:
    """Of a moment, relative to its theory, beyond this many standard errors."""
    theory = weights["theory_row_sum" if column == "row_sum" else "theory_row_norm"]
    noise = standard_errors * weights[f"{column}_error"].fillna(0)
    return (((weights[column] - theory).abs() - noise).clip(lower=0) / theory.abs()).max()


def capacity(stability: pd.DataFrame, about: About = None) -> Iterator[Measurement]:
    """N - 1 patterns can be stored, and N cannot."""
    for spare, name in [(1, "N − 1"), (0, "N")]:
        yield Measurement(
            f"share of rows that Clarabel finds feasible at P = {name}",
            rows(stability, spare_neurons=spare)["stored"].mean(),
            exactly(spare),
            paper_value=str(spare),
            about=about,
        )


def row_sums(weights: pd.DataFrame, about: About = None) -> Iterator[Measurement]:
    match = partial(Measurement, criterion=GOOD_MATCH, paper_value="a good match", about=about)
    yield match(
        "largest relative error of the mean row sum over the curves, α = 0.5",
        largest_error(rows(weights, load=0.5), "row_sum"),
        reading="at half load",
    )
    yield match(
        "that error beyond two standard errors, over the curves and loads",
        largest_error(weights, "row_sum", STANDARD_ERRORS),
        reading="at every load",
    )


def row_norms(weights: pd.DataFrame, about: About = None) -> Iterator[Measurement]:
    for column, words in SUMMARIES.items():
        match = partial(Measurement, criterion=GOOD_MATCH, paper_value="a good match", about=about)
        yield match(
            f"largest relative error of the {words} row norm over the curves, α = 0.5",
            largest_error(rows(weights, load=0.5), column),
            reading=f"the {words} over rows, at half load",
        )
        yield match(
            f"that error of the {words} beyond two standard errors, over the curves and loads",
            largest_error(weights, column, STANDARD_ERRORS),
            reading=f"the {words} over rows, at every load",
        )


def growth_with_load(curves: pd.DataFrame, column: str, about: About = None) -> Measurement:
    steps = [
        smallest_step(lookup(curve, column, load=load) for load in (0.125, 0.5, 0.875))
        for _, curve in curves.drop_duplicates([*POINT, "load"]).groupby(POINT)
    ]
    return Measurement(
        f"least step of the {INDICES[column]} over α = 1/8, 1/2, 7/8, on any curve",
        pd.Series(steps).min(),
        above(0),
        paper_value="positive",
        about=about,
        tolerance=SINGLE,
    )
