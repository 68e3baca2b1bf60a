"""Appendix B: the tangents, the metric and the extrinsic curvature against their formulas."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near, near_relative
from attractor_atlas.pipeline.selection import rows


def run(networks: pd.DataFrame, tangent: pd.DataFrame, spectra: pd.DataFrame) -> Analysis:
    sheets = networks[networks["on_sheet"]]
    rms = np.sqrt(sheets["curvature"] / sheets["frozen_units"]).groupby(sheets["neurons"])
    quartiles = {"lower": rms.quantile(0.25), "median": rms.median(), "upper": rms.quantile(0.75)}
    flattening = pd.DataFrame(quartiles).reset_index()
    largest = rows(sheets, neurons=sheets["neurons"].max())
    tables = {"networks": networks, "tangent": tangent, "spectra": spectra, "flattening": flattening}
    claims = [*_tangent(tangent), *_moments(largest), *_curvature(largest), _flatness(flattening)]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _tangent(tangent: pd.DataFrame) -> Iterator[Claim]:
    size = (tangent["difference"] ** 2).groupby(tangent["network"]).sum()
    for column, reading in {"printed": "as printed", "solved": "with a minus sign"}.items():
        error = ((tangent[column] - tangent["difference"]) ** 2).groupby(tangent["network"]).sum()
        yield Claim(
            "geom.tangent",
            statement="Eq B6 gives the tangents to a sheet",
            where="Eq B6",
            reading=reading,
            corrected=column == "solved",
            quantity=f"relative error against a finite difference, median over networks, {reading}",
            paper_value="0",
            measured=np.sqrt(error / size).median(),
            criterion=below(1e-5),
            reason="In our copy Eq B6 lacks the minus sign of Eq B5;"
            " the metric and the curvature are unaffected.",
            tolerance=Tolerance(relative=1e-6, absolute=1e-8),
        )


def _moments(sheets: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "geom.metric_trace",
        statement="The mean eigenvalue of Γ in the metric is μτ",
        where="Eq B9",
        quantity="Tr Γ / N_f over μτ, mean over the largest networks",
        paper_value="1",
        measured=(sheets["metric_trace"] / sheets["predicted_metric_trace"]).mean(),
        criterion=near(1, 0.1),
        tolerance=SWITCHING,
    )
    yield Claim(
        "geom.mean_curvature",
        statement="The principal curvatures along a normal average to zero",
        where="Eq B31, and the text after Eq B34",
        quantity="size of their mean over their rms (1 for a sphere), mean over the largest networks",
        paper_value="0",
        measured=np.sqrt(sheets["squared_trace"] / sheets["curvature"] / sheets["frozen_units"]).mean(),
        criterion=below(0.1),
        tolerance=SWITCHING,
    )
    yield Claim(
        "geom.mean_curvature",
        statement="Over random normals the mean curvature vanishes by symmetry",
        quantity="mean of Tr K over its standard deviation, mean over the largest networks",
        measured=(sheets["mean_trace"] / sheets["trace_deviation"]).mean(),
        tolerance=SWITCHING,
    )


def _curvature(sheets: pd.DataFrame) -> Iterator[Claim]:
    for form, reading in {"printed": "as printed", "corrected": "with the divisor"}.items():
        yield Claim(
            "geom.curvature",
            statement="Eqs B32-B33 give the second moment of the curvature",
            where="Eqs B32-B33",
            reading=reading,
            corrected=form == "corrected",
            quantity=f"⟨Tr K²⟩ over the formula, mean over the largest networks, {reading}",
            paper_value="1",
            measured=(sheets["curvature"] / sheets[f"{form}_curvature"]).mean(),
            criterion=near(1, 0.2),
            reason="Eq B33 lacks the divisor 1 + ⟨φ'²⟩ that Eq B32 has; the sheets are flatter than it says.",
            tolerance=SWITCHING,
        )


def _flatness(flattening: pd.DataFrame) -> Claim:
    small, large = flattening.iloc[0], flattening.iloc[-1]
    expected = math.sqrt(large["neurons"] / small["neurons"])
    return Claim(
        "geom.flat",
        statement="The variance of the principal curvatures falls as 1/N, so large networks have flat sheets",
        where="Section IV C 2",
        quantity=f"median rms curvature at N = {small['neurons']:g} over that at N = {large['neurons']:g}",
        paper_value=f"{expected:.3g}",
        measured=small["median"] / large["median"],
        criterion=near_relative(expected, 0.3),
        tolerance=SWITCHING,
    )
