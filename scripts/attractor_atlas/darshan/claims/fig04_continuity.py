"""What the paper says of Fig 4."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import decay_fits, farthest_from_one, refined, resting_angles
from attractor_atlas.darshan.claims.tolerances import NOISY, SENSITIVE, SHARE
from attractor_atlas.darshan.claims.words import (
    AGREES,
    ONE_NETWORK,
    STANDARD_ERRORS,
    TYPICALLY,
    WITHIN_A_FACTOR,
)
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

PANEL_E = (6, 8, 12)
_LARGEST_TESTED = 1.5  # beyond this g, the eigenvalue at small M merges with the bulk
_AXIS_FLOOR = 1e-5  # of the authors' panel F
_ARRIVED = 0.05  # rad
_ENSEMBLE = ["neurons", "networks", "heterogeneities", "sample_counts", "effort", "gain_tolerance"]
_of_rings = partial(Measurement, about=["amplitude", "solver", *(f"ensemble.{key}" for key in _ENSEMBLE)])
_of_panels = partial(
    Measurement, about=["neurons", "amplitude", "heterogeneity", "samples", "time_step", "solver", "fig04"]
)


def statements(
    errors: pd.DataFrame,
    basin_errors: pd.DataFrame,
    drifts: pd.DataFrame,
    targets: pd.DataFrame,
    spectra: pd.DataFrame,
    marginal_eigenvalues: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    leading_terms: pd.DataFrame,
) -> Iterator[Statement]:
    yield _error_falls(errors)
    yield _basins(basin_errors)
    yield from _attraction(drifts, targets, marginal_eigenvalues)
    yield _variance(spectra)
    yield from _size(eigenvalues)
    yield from _decay(eigenvalues[eigenvalues["heterogeneity"] <= _LARGEST_TESTED])
    yield _leading_term(leading_terms)


def _error_falls(errors: pd.DataFrame) -> Statement:
    return Statement(
        "error_falls",
        "The error that makes the memory drift shrinks as more points are trained",
        [
            _of_panels(
                f"least fall of the largest |Δ| from one M to the next, in decades, g = {level:g}",
                smallest_step(-np.log10(table["error"].abs().groupby(table["samples"]).max())),
                above(0),
                paper_value="positive",
                caveat=ONE_NETWORK,
                tolerance=NOISY,
            )
            for level, table in errors.groupby("heterogeneity")
        ],
        where="Section 2.2.2; Fig 4B-C",
    )


def _basins(errors: pd.DataFrame) -> Statement:
    """In several networks: the flow of Eq 4 ends at the falling zeros of Δ."""
    shares = []
    for (count, level), table in errors.groupby(["samples", "heterogeneity"]):
        ends = [resting_angles(refined(one.to_numpy(), 32)) for _, one in table.groupby("network")["error"]]
        misses = np.abs((np.array(ends) + np.pi / count) % (2 * np.pi / count) - np.pi / count)
        quantity = f"share of starts that end within {_ARRIVED} rad of one, M = {count}, g = {level:g}"
        share = np.mean(misses < _ARRIVED)
        shares.append(_of_panels(quantity, share, TYPICALLY, paper_value="tend to", tolerance=SHARE))
    text = "With few trained points, other states tend to drift to one of them"
    return Statement("trained_points_attract", text, shares, where="Section 2.2.2; Fig 4B-C")


def _attraction(drifts: pd.DataFrame, targets: pd.DataFrame, points: pd.DataFrame) -> Iterator[Statement]:
    """Whether every trained point attracts, which the paper does not say."""
    ends = drifts.groupby("run")["angle"].last().to_numpy()
    misses = np.abs(wrap(ends[:, None] - targets["angle"].to_numpy())).min(axis=1)
    yield Statement(
        "trained_points_attract-2",
        "How many of the trajectories that are drawn end at trained points",
        [
            _of_panels(
                f"share of those in panel A that end within {_ARRIVED} rad of one", np.mean(misses < _ARRIVED)
            )
        ],
    )
    known = points.dropna()
    yield Statement(
        "trained_points_attract-3",
        "In a finite network, many trained points weakly repel",
        [
            _of_rings(
                f"share of the ensemble's trained points with Λ_ψ < 0, {label}",
                (known.loc[chosen, "eigenvalue"] < 0).mean(),
                tolerance=SHARE,
            )
            for label, chosen in [("M = 6", known["samples"] == 6), ("M ≥ 8", known["samples"] >= 8)]
        ],
    )


def _variance(spectra: pd.DataFrame) -> Statement:
    """A finite network splits each cosine and sine, so they are compared as a pair."""
    leading = spectra[spectra["component"] <= 8]
    pairs = leading.groupby(["heterogeneity", (leading["component"] + 1) // 2])[["mean", "theory"]].sum()
    ratio = _of_panels(
        "simulation over Eq 45 where they differ most, among the first four pairs",
        farthest_from_one(pairs["mean"] / pairs["theory"]),
        AGREES,
        paper_value="1",
        tolerance=SENSITIVE,
    )
    text = "The mean field (Eq 45) predicts the variance that each principal component explains"
    return Statement("variance", text, [ratio], where="Section 2.2.2; Fig 4D")


def _size(eigenvalues: pd.DataFrame) -> Iterator[Statement]:
    """Panel E, and the first column of F."""
    table = eigenvalues.assign(
        ratio=eigenvalues["mean"] / eigenvalues["theory"],
        miss=(eigenvalues["mean"] - eigenvalues["theory"]) / eigenvalues["standard_error"],
        size=eigenvalues["mean"] / eigenvalues["standard_error"],
        scatter=eigenvalues["root_mean_square"] / eigenvalues["theory"].abs(),
    )
    fewest = _of_rings(
        f"mean Λ_ψ over Eq 76 where they differ most, up to g = {_LARGEST_TESTED}",
        farthest_from_one(rows(table[table["heterogeneity"] <= _LARGEST_TESTED], samples=4)["ratio"]),
        AGREES,
        paper_value="good agreement",
        tolerance=SENSITIVE,
    )
    text = "Eq 76 predicts how strongly four trained points attract"
    yield Statement("lambda_m4", text, [fewest], where="Section 2.2.2; Fig 4F")
    lines = {count: rows(table, samples=count) for count in PANEL_E}
    yield Statement(
        "lambda_large_m",
        "Eq 76 predicts the mean attraction of 6 to 12 trained points, within sampling error",
        [
            _of_rings(
                f"distance of the mean Λ_ψ from Eq 76 in standard errors, RMS over g, M = {count}",
                np.sqrt((line["miss"] ** 2).mean()),
                at_most(STANDARD_ERRORS),
                paper_value="good agreement",
                caveat="The test is weak here, since the mean sinks into its error." * (count == PANEL_E[-1]),
                tolerance=NOISY,
            )
            for count, line in lines.items()
        ],
        where="Section 2.2.2; Fig 4E",
    )
    yield Statement(
        "lambda_large_m-2",
        "How well ten networks resolve the mean attraction",
        [
            _of_rings(
                f"distance of the mean Λ_ψ from zero in standard errors, RMS over g, M = {count}",
                np.sqrt((line["size"] ** 2).mean()),
                tolerance=NOISY,
            )
            for count, line in lines.items()
        ],
    )
    yield Statement(
        "lambda_large_m-3",
        "How often the mean attraction is within a factor 2 of Eq 76",
        [
            _of_rings(
                f"share of g at which it is within a factor 2, M = {count}",
                line["ratio"].between(0.5, 2).mean(),
                tolerance=Tolerance(absolute=0.15),
            )
            for count, line in lines.items()
        ],
    )
    scatter = lookup(table, "scatter", samples=12, heterogeneity=1)
    yield Statement(
        "lambda_large_m-4",
        "In one finite network, scatter of either sign swamps Eq 76 at large M",
        [_of_rings("RMS of Λ_ψ over Eq 76, M = 12 and g = 1", scatter, tolerance=SENSITIVE)],
    )


def _decay(tested: pd.DataFrame) -> Iterator[Statement]:
    """Panel F. The paper does not say how it sums up the trained points, whose Λ_ψ have either sign."""

    def slopes(table: pd.DataFrame, column: str, fewest: int) -> pd.Series:
        return decay_fits(table, ["heterogeneity"], column, fewest=fewest)["slope"]

    attracting = tested[tested["mean"] < -STANDARD_ERRORS * tested["standard_error"]]
    on_axis = tested[tested["theory"].abs() > _AXIS_FLOOR]
    readings = [  # with the points that must fall, those that must match, and the fewest in a fit
        ("the means that are resolved below zero", "mean", attracting, attracting, 2, AGREES),
        ("the modulus of every mean on the axis", "mean", tested, on_axis, 3, WITHIN_A_FACTOR),
        ("the RMS over points and networks", "root_mean_square", tested, tested, 3, WITHIN_A_FACTOR),
    ]
    measurements = []
    for reading, column, falling, matching, fewest, criterion in readings:
        measure = partial(_of_rings, reading=reading, tolerance=NOISY)
        ratios = slopes(matching, "theory", fewest) / slopes(matching, column, fewest)
        measurements += [
            measure(
                f"shallowest slope of log10 |Λ_ψ| against M, up to g = {_LARGEST_TESTED}, for {reading}",
                slopes(falling, column, fewest).max(),
                below(0),
                paper_value="negative",
            ),
            measure(
                f"slope of Eq 76 over the simulated one, median over g, for {reading}",
                ratios.median(),
                criterion,
                paper_value="1",
            ),
        ]
    yield Statement(
        "exponential",
        "The attraction of trained points falls exponentially with their number, as predicted",
        measurements,
        where="Section 2.2.2; Fig 4F",
        reason="Its mean, which the authors' code draws, falls at roughly the predicted rate, but ten"
        " networks hardly resolve it beyond M = 6; its RMS over the points falls about four times"
        " more slowly.",
    )
    fit = _of_rings(
        f"least R² of a line through log10 RMS against M, up to g = {_LARGEST_TESTED}",
        decay_fits(tested, ["heterogeneity"], "root_mean_square")["fit"].min(),
        tolerance=NOISY,
    )
    yield Statement(
        "exponential-2", "How straight the fall of the RMS of Λ_ψ is, on a logarithmic axis", [fit]
    )
    many = tested[tested["samples"] >= 8]
    shares = {
        "all means that are resolved below zero": len(attracting) / len(tested) if len(tested) else np.nan,
        "the means with M ≥ 8 that are": many.index.to_series().isin(attracting.index).mean(),
        "the means with M ≥ 8 that are positive": (many["mean"] > 0).mean(),
    }
    yield Statement(
        "exponential-3",
        f"How much of Fig 4F ten networks resolve, up to g = {_LARGEST_TESTED}",
        [
            _of_rings(f"share of {at}", share, tolerance=Tolerance(absolute=0.05))
            for at, share in shares.items()
        ],
    )


def _leading_term(terms: pd.DataFrame) -> Statement:
    readings = [
        ("at the g of Fig 4D", terms[~terms["is_default"]], AGREES),
        ("at the default g, on a logarithmic axis", terms[terms["is_default"]], WITHIN_A_FACTOR),
    ]
    return Statement(
        "eq6",
        "The variance in one principal component (Eq 6) approximates the exact attraction (Eq 76)",
        [
            Measurement(
                f"Eq 6 over Eq 76 where they differ most, for M = 6, 8 and 12, {reading}",
                farthest_from_one(table["ratio"]),
                criterion,
                paper_value="about 1",
                reading=reading,
                about=["amplitude", "heterogeneity", "fig04.heterogeneities"],
                tolerance=Tolerance(relative=1e-4),
            )
            for reading, table, criterion in readings
        ],
        where="Section 2.2.2, Eq 6; Section 5.7.4, Eq 77",
        reason="Eq 6 keeps one term of Eq 76, and is 21% too large at g = 1.5 and M = 12, just past our bar"
        " of 20%; that is little on a logarithmic axis.",
    )
