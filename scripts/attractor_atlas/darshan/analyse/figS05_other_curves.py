"""Fig S5: drift on the ring, and the eigenvalue along other curves, against M."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import decay_fits
from attractor_atlas.darshan.analyse.standards import SENSITIVE, UNTRAINED
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import root_mean_square
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_least, at_most, below
from attractor_atlas.pipeline.selection import lookup, rows

_CURVE = ["family", "symmetry", "heterogeneity", "deformation"]
_ABOUT_TEN = 12
_FITTED = Tolerance(relative=0.03)


def run(
    settings: Settings,
    drifts: pd.DataFrame,
    untrained_drifts: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    outlines: pd.DataFrame,
) -> Analysis:
    velocities = _velocities(drifts, settings.amplitude)
    by_network = root_mean_square(eigenvalues, [*_CURVE, "samples", "network"], "eigenvalue")
    extremes = by_network.groupby([*_CURVE, "samples"])["root_mean_square"].agg(least="min", most="max")
    sizes = root_mean_square(eigenvalues, [*_CURVE, "samples"], "eigenvalue").merge(extremes.reset_index())
    ring = partial(
        Claim,
        "drift",
        statement="A ring's drift falls exponentially with the number of trained points",
        where="Section 2.2.2; Fig S5A",
    )
    others = partial(
        Claim,
        "other_curves",
        statement="Other shapes also become continuous exponentially fast as more points are trained",
        where="Section 2.2.2; Fig S5B-C",
    )
    claims = [
        *_few_points(velocities, untrained_drifts, settings.heterogeneity),
        *_exponential(ring, decay_fits(velocities, ["heterogeneity"], "velocity"), "velocity", "g"),
        *_exponential(others, decay_fits(sizes, _CURVE, "root_mean_square"), "Λ_ψ", "the curves"),
    ]
    tables = {
        "velocities": velocities[velocities["heterogeneity"].isin(settings.fig04.shown_heterogeneities)],
        "sizes": sizes,
        "outlines": outlines,
    }
    return Analysis(tables, claims, {"velocities": SENSITIVE, "sizes": SENSITIVE})


def _velocities(drifts: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    """The RMS of the simulated velocity, and that which Eq 4 predicts from Δ."""
    groups = drifts.groupby(["heterogeneity", "samples"])
    squares = groups["squared_velocity"].agg(["mean", "sem"]).reset_index()
    timescales = ring_theory.over(squares["heterogeneity"], effective_timescale, amplitude)
    return squares[["heterogeneity", "samples"]].assign(
        velocity=np.sqrt(squares["mean"]),
        standard_error=squares["sem"] / (2 * np.sqrt(squares["mean"])),
        predicted=np.sqrt(groups["squared_error"].mean().to_numpy()) / timescales,
    )


def _few_points(velocities: pd.DataFrame, untrained: pd.DataFrame, level: float) -> Iterator[Claim]:
    yield Claim(
        "drift",
        statement="Training on a dozen points is enough for a nearly continuous manifold",
        where="Abstract; Discussion; Fig S5A",
        headline=True,
        quantity=f"RMS drift velocity at M = {_ABOUT_TEN} and the default g, rad/τ",
        paper_value="no motion",
        measured=lookup(velocities, "velocity", samples=_ABOUT_TEN, heterogeneity=level),
        criterion=at_most(1e-3),
        control=Control(UNTRAINED, np.sqrt(rows(untrained, heterogeneity=level)["squared_velocity"].mean())),
        tolerance=Tolerance(relative=0.01),
    )
    yield Claim(
        "drift",
        statement="How fast a ring trained on a dozen points drifts at the worst heterogeneity",
        quantity=f"largest RMS drift velocity over g at M = {_ABOUT_TEN}, rad/τ",
        measured=rows(velocities, samples=_ABOUT_TEN)["velocity"].max(),
        tolerance=_FITTED,
    )


def _exponential(claim: partial[Claim], fits: pd.DataFrame, subject: str, among: str) -> Iterator[Claim]:
    """That `subject` falls with M, and along a straight line on a logarithmic axis."""
    yield claim(
        quantity=f"shallowest slope of log10 RMS {subject} against M, over {among}",
        paper_value="negative",
        measured=fits["slope"].max(),
        criterion=below(0),
        tolerance=_FITTED,
    )
    yield claim(
        quantity=f"least R² of that line, over {among}",
        paper_value="1",
        measured=fits["fit"].min(),
        criterion=at_least(0.8),
        tolerance=_FITTED,
    )
