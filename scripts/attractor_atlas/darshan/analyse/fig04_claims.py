"""The claims of Fig 4."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import decay_fits, exponential_claims
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, SENSITIVE
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, at_most, between
from attractor_atlas.pipeline.selection import lookup, rows

_LARGEST_TESTED = 1.5  # beyond this g, the eigenvalue at small M merges with the bulk
_SHARE = Tolerance(absolute=0.01)
_NOISY = Tolerance(relative=0.05)


def error_falls(errors: pd.DataFrame) -> Iterator[Claim]:
    """Panels B and C."""
    for level, table in errors.groupby("heterogeneity"):
        largest = table["error"].abs().groupby(table["samples"]).max()
        yield Claim(
            "error_falls",
            statement="The tangential error collapses as M grows",
            quantity=f"least fall of the largest |Δ| from one M to the next, in decades, g = {level:g}",
            paper_value="positive",
            measured=smallest_step(-np.log10(largest)),
            criterion=above(0),
            caveat=ONE_NETWORK,
            tolerance=_NOISY,
        )


def attraction(drifts: pd.DataFrame, targets: pd.DataFrame, eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Whether the trained points are the attractors."""
    ends = drifts.groupby("run")["angle"].last().to_numpy()
    misses = np.abs(wrap(ends[:, None] - targets["angle"].to_numpy())).min(axis=1)
    yield Claim(
        "trained_points_attract",
        statement="Trajectories end at trained points",
        quantity="share of those in panel A that end within 0.05 rad of one",
        paper_value="1",
        measured=np.mean(misses < 0.05),
        criterion=at_least(0.9),
        caveat=ONE_NETWORK,
    )
    known = eigenvalues.dropna()
    for label, chosen in [("M = 6", known["samples"] == 6), ("M ≥ 8", known["samples"] >= 8)]:
        yield Claim(
            "trained_points_attract",
            statement=f"Trained points attract at {label}",
            quantity=f"share of the ensemble's trained points with Λ_ψ < 0, {label}",
            paper_value="1",
            measured=(known.loc[chosen, "eigenvalue"] < 0).mean(),
            criterion=at_least(0.9),
            tolerance=_SHARE,
        )


def variance(spectra: pd.DataFrame) -> Iterator[Claim]:
    """Panel D. A finite network splits each cosine and sine, so they are compared as a pair."""
    leading = spectra[spectra["component"] <= 8]
    pairs = leading.groupby(["heterogeneity", (leading["component"] + 1) // 2])[["mean", "theory"]].sum()
    yield Claim(
        "variance",
        statement="The variance that each component explains follows Eq 45",
        quantity="largest relative error among the first four pairs",
        paper_value="0",
        measured=(pairs["mean"] / pairs["theory"] - 1).abs().max(),
        criterion=at_most(0.2),
        tolerance=SENSITIVE,
    )


def eigenvalue_size(eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Panel E."""
    table = eigenvalues.assign(
        ratio=eigenvalues["mean"] / eigenvalues["theory"],
        scatter=eigenvalues["root_mean_square"] / eigenvalues["theory"].abs(),
    )
    fewest = rows(table[table["heterogeneity"] <= _LARGEST_TESTED], samples=4)
    yield Claim(
        "lambda_m4",
        statement="The mean Λ_ψ follows Eq 76 at M = 4",
        quantity=f"largest relative error up to g = {_LARGEST_TESTED}",
        paper_value="0",
        measured=(fewest["ratio"] - 1).abs().max(),
        criterion=at_most(0.2),
        tolerance=SENSITIVE,
    )
    for count in (6, 8, 12):
        yield Claim(
            "lambda_large_m",
            statement=f"The mean Λ_ψ follows Eq 76 at M = {count}",
            quantity=f"share of g at which it is within a factor 2, M = {count}",
            paper_value="1",
            measured=rows(table, samples=count)["ratio"].between(0.5, 2).mean(),
            criterion=at_least(0.8),
        )
    larger = table[table["samples"].isin([6, 8, 12])]
    yield Claim(
        "lambda_large_m",
        statement="Where the mean misses Eq 76, its own standard error is of the same size",
        quantity="median distance from Eq 76 in standard errors, M = 6, 8 and 12",
        measured=((larger["mean"] - larger["theory"]).abs() / larger["standard_error"]).median(),
        tolerance=_NOISY,
    )
    yield Claim(
        "lambda_large_m",
        statement="Finite-size scatter of either sign swamps Eq 76 at large M",
        quantity="RMS of Λ_ψ over Eq 76, M = 12 and g = 1",
        measured=lookup(table, "scatter", samples=12, heterogeneity=1),
        tolerance=SENSITIVE,
    )


def eigenvalue_decay(eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Panel F."""
    tested = eigenvalues[eigenvalues["heterogeneity"] <= _LARGEST_TESTED]
    fits, predicted = (decay_fits(tested, ["heterogeneity"], at) for at in ("root_mean_square", "theory"))
    yield from exponential_claims("exponential", "The size of Λ_ψ", fits, f"up to g = {_LARGEST_TESTED}")
    yield Claim(
        "exponential",
        statement="The size of Λ_ψ falls at the rate of Eq 76",
        quantity="slope of Eq 76 over the simulated slope, median over g",
        paper_value="1",
        measured=(predicted["slope"] / fits["slope"]).median(),
        criterion=between(2 / 3, 1.5),
        caveat="The size is the RMS over trained points; the paper draws the size of their mean.",
        tolerance=SENSITIVE,
    )
