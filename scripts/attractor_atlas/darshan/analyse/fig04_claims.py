"""The claims of Fig 4."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan import theory
from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import decay_fits, refined, resting_angles
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, SENSITIVE
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, between
from attractor_atlas.pipeline.selection import lookup, rows

_LARGEST_TESTED = 1.5  # beyond this g, the eigenvalue at small M merges with the bulk
_PANEL_E = (6, 8, 12)
_AXIS_FLOOR = 1e-5  # of the authors' panel F
_FACTOR = 1.5  # counts as agreement on that axis, which spans four decades
_ARRIVED = 0.05  # rad
_SHARE = Tolerance(absolute=0.01)
_NOISY = Tolerance(relative=0.05)


def error_falls(errors: pd.DataFrame) -> Iterator[Claim]:
    """Panels B and C."""
    for level, table in errors.groupby("heterogeneity"):
        largest = table["error"].abs().groupby(table["samples"]).max()
        yield Claim(
            "error_falls",
            statement="The error that makes the memory drift shrinks as more points are trained",
            where="Section 2.2.2; Fig 4B-C",
            quantity=f"least fall of the largest |Δ| from one M to the next, in decades, g = {level:g}",
            paper_value="positive",
            measured=smallest_step(-np.log10(largest)),
            criterion=above(0),
            caveat=ONE_NETWORK,
            tolerance=_NOISY,
        )


def basins(errors: pd.DataFrame) -> Iterator[Claim]:
    """Panels B and C, in several networks: the flow of Eq 4 ends at the falling zeros of Δ."""
    for (level, count), table in errors.groupby(["heterogeneity", "samples"]):
        ends = [resting_angles(refined(one.to_numpy(), 32)) for _, one in table.groupby("network")["error"]]
        misses = np.abs((np.array(ends) + np.pi / count) % (2 * np.pi / count) - np.pi / count)
        yield Claim(
            "trained_points_attract",
            statement="With few trained points, other states tend to drift to one of them",
            where="Section 2.2.2; Fig 4B-C",
            quantity=f"share of starts that end within {_ARRIVED} rad of one, M = {count}, g = {level:g}",
            paper_value="tend to",
            measured=np.mean(misses < _ARRIVED),
            criterion=above(0.5),
            tolerance=_SHARE,
        )


def attraction(drifts: pd.DataFrame, targets: pd.DataFrame, eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Whether every trained point attracts, which the paper does not say."""
    ends = drifts.groupby("run")["angle"].last().to_numpy()
    misses = np.abs(wrap(ends[:, None] - targets["angle"].to_numpy())).min(axis=1)
    yield Claim(
        "trained_points_attract",
        statement="How many of the trajectories that are drawn end at trained points",
        quantity=f"share of those in panel A that end within {_ARRIVED} rad of one",
        measured=np.mean(misses < _ARRIVED),
    )
    known = eigenvalues.dropna()
    for label, chosen in [("M = 6", known["samples"] == 6), ("M ≥ 8", known["samples"] >= 8)]:
        yield Claim(
            "trained_points_attract",
            statement="In a finite network, many trained points weakly repel",
            quantity=f"share of the ensemble's trained points with Λ_ψ < 0, {label}",
            measured=(known.loc[chosen, "eigenvalue"] < 0).mean(),
            tolerance=_SHARE,
        )


def variance(spectra: pd.DataFrame) -> Iterator[Claim]:
    """Panel D. A finite network splits each cosine and sine, so they are compared as a pair."""
    leading = spectra[spectra["component"] <= 8]
    pairs = leading.groupby(["heterogeneity", (leading["component"] + 1) // 2])[["mean", "theory"]].sum()
    yield Claim(
        "variance",
        statement="The mean field (Eq 45) predicts the variance that each principal component explains",
        where="Section 2.2.2; Fig 4D",
        quantity="largest relative error among the first four pairs",
        paper_value="0",
        measured=(pairs["mean"] / pairs["theory"] - 1).abs().max(),
        criterion=at_most(0.2),
        tolerance=SENSITIVE,
    )


def eigenvalue_size(eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Panel E, and the first column of F."""
    table = eigenvalues.assign(
        ratio=eigenvalues["mean"] / eigenvalues["theory"],
        miss=(eigenvalues["mean"] - eigenvalues["theory"]) / eigenvalues["standard_error"],
        size=eigenvalues["mean"] / eigenvalues["standard_error"],
        scatter=eigenvalues["root_mean_square"] / eigenvalues["theory"].abs(),
    )
    fewest = rows(table[table["heterogeneity"] <= _LARGEST_TESTED], samples=4)["ratio"]
    yield Claim(
        "lambda_m4",
        statement="Eq 76 predicts how strongly four trained points attract",
        where="Section 2.2.2; Fig 4F",
        quantity=f"mean Λ_ψ over Eq 76 where they differ most, up to g = {_LARGEST_TESTED}",
        paper_value="good agreement",
        measured=max(fewest, key=lambda ratio: abs(ratio - 1), default=np.nan),
        criterion=between(1 / _FACTOR, _FACTOR),
        tolerance=SENSITIVE,
    )
    for count in _PANEL_E:
        line = rows(table, samples=count)
        yield Claim(
            "lambda_large_m",
            statement="Eq 76 predicts the mean attraction of 6 to 12 trained points, within sampling error",
            where="Section 2.2.2; Fig 4E",
            quantity=f"distance of the mean Λ_ψ from Eq 76 in standard errors, RMS over g, M = {count}",
            paper_value="good agreement",
            measured=np.sqrt((line["miss"] ** 2).mean()),
            criterion=at_most(3),
            caveat="The test weakens as M grows, since the mean sinks into its error.",
            tolerance=_NOISY,
        )
        yield Claim(
            "lambda_large_m",
            statement="How well ten networks resolve the mean attraction",
            quantity=f"distance of the mean Λ_ψ from zero in standard errors, RMS over g, M = {count}",
            measured=np.sqrt((line["size"] ** 2).mean()),
            tolerance=_NOISY,
        )
        yield Claim(
            "lambda_large_m",
            statement="How often the mean attraction is within a factor 2 of Eq 76",
            quantity=f"share of g at which it is within a factor 2, M = {count}",
            measured=line["ratio"].between(0.5, 2).mean(),
            tolerance=Tolerance(absolute=0.15),
        )
    yield Claim(
        "lambda_large_m",
        statement="In one finite network, scatter of either sign swamps Eq 76 at large M",
        quantity="RMS of Λ_ψ over Eq 76, M = 12 and g = 1",
        measured=lookup(table, "scatter", samples=12, heterogeneity=1),
        tolerance=SENSITIVE,
    )


def eigenvalue_decay(eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    """Panel F."""

    def slopes(table: pd.DataFrame, column: str) -> pd.Series:
        return decay_fits(table, ["heterogeneity"], column)["slope"]

    tested = eigenvalues[eigenvalues["heterogeneity"] <= _LARGEST_TESTED]
    on_axis = tested[tested["theory"].abs() > _AXIS_FLOOR]
    falls = partial(
        Claim,
        "exponential",
        statement="The mean attraction of trained points falls exponentially with their number, as predicted",
        where="Section 2.2.2; Fig 4F",
        tolerance=_NOISY,
    )
    yield falls(
        quantity=f"shallowest slope of log10 |mean Λ_ψ| against M, up to g = {_LARGEST_TESTED}",
        paper_value="negative",
        measured=slopes(tested, "mean").max(),
        criterion=below(0),
    )
    yield falls(
        quantity=f"slope of Eq 76 over that slope where Eq 76 exceeds {_AXIS_FLOOR:g}, median over g",
        paper_value="1",
        measured=(slopes(on_axis, "theory") / slopes(on_axis, "mean")).median(),
        criterion=between(1 / _FACTOR, _FACTOR),
    )
    scatter = partial(
        Claim,
        "exponential",
        statement="The RMS of Λ_ψ in a finite network falls more slowly than its mean",
        tolerance=_NOISY,
    )
    yield scatter(
        quantity="slope of Eq 76 over that of the RMS, median over g",
        measured=(slopes(tested, "theory") / slopes(tested, "root_mean_square")).median(),
    )
    yield scatter(
        quantity=f"least R² of a line through log10 RMS against M, up to g = {_LARGEST_TESTED}",
        measured=decay_fits(tested, ["heterogeneity"], "root_mean_square")["fit"].min(),
    )


def leading_term(heterogeneity: float, amplitude: float) -> Iterator[Claim]:
    """Eq 6 against the exact Eq 76."""

    def ratio(level: float, amplitude: float, count: int) -> float:
        harmonics = theory.correlation_harmonics(level, amplitude)
        leading = -(count - 1) * harmonics[count - 1] / harmonics[1]
        exact = theory.sampling_eigenvalue(level, amplitude, count)
        return leading / theory.effective_timescale(level, amplitude) / exact if exact else np.nan

    ratios = [ring_theory.over([heterogeneity], ratio, amplitude, count=count)[0] for count in _PANEL_E]
    yield Claim(
        "eq6",
        statement="The variance in one principal component (Eq 6) approximates the exact attraction (Eq 76)",
        where="Section 2.2.2, Eq 6",
        quantity="Eq 6 over Eq 76 where they differ most, for M = 6, 8 and 12 at the default g",
        paper_value="about 1",
        measured=max(ratios, key=lambda ratio: abs(ratio - 1)),
        criterion=between(1 / _FACTOR, _FACTOR),
        about=["amplitude", "heterogeneity"],
        tolerance=Tolerance(relative=1e-4),
    )
