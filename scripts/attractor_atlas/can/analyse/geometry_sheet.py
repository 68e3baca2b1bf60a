"""Appendix B: the tangents, the metric and the extrinsic curvature against their formulas."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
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
    for column, equation, caveat in [
        ("solved", "Eq B5", ""),
        ("printed", "Eq B6", "Eq B6 lacks a minus sign. The metric and the curvature are not affected."),
    ]:
        error = ((tangent[column] - tangent["difference"]) ** 2).groupby(tangent["network"]).sum()
        yield Claim(
            "geom.tangent",
            statement=f"The tangent to a sheet is given by {equation}",
            quantity=f"relative error of {equation} against a finite difference, median over networks",
            paper_value="0",
            measured=np.sqrt(error / size).median(),
            criterion=below(1e-5),
            caveat=caveat,
        )


def _moments(sheets: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "geom.metric_trace",
        statement="The mean eigenvalue of Γ in the metric is μτ (Eq B9)",
        quantity="Tr Γ / N_f over μτ, mean over the largest networks",
        paper_value="1",
        measured=(sheets["metric_trace"] / sheets["predicted_metric_trace"]).mean(),
        criterion=near(1, 0.1),
        tolerance=SWITCHING,
    )
    yield Claim(
        "geom.mean_curvature",
        statement="The extrinsic curvature vanishes on average (Eq B31)",
        quantity="mean of Tr K over its standard deviation, mean over the largest networks",
        paper_value="0",
        measured=(sheets["mean_trace"] / sheets["trace_deviation"]).mean(),
        criterion=near(0, 0.1),
        caveat="Reversing a normal reverses K, so over random normals this follows from symmetry.",
        tolerance=SWITCHING,
    )


def _curvature(sheets: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "geom.curvature",
        statement="The second moment of the curvature is given by Eqs B32-B33",
        quantity="⟨Tr K²⟩ over the printed formula, mean over the largest networks",
        paper_value="1",
        measured=(sheets["curvature"] / sheets["printed_curvature"]).mean(),
        criterion=near(1, 0.2),
        caveat="Eq B33 lacks the divisor 1 + ⟨φ'²⟩ that Eq B32 has.",
        tolerance=SWITCHING,
    )
    yield Claim(
        "geom.curvature",
        statement="With that divisor restored, the formula gives the second moment",
        quantity="⟨Tr K²⟩ over the corrected formula, mean over the largest networks",
        measured=(sheets["curvature"] / sheets["corrected_curvature"]).mean(),
        tolerance=SWITCHING,
    )


def _flatness(flattening: pd.DataFrame) -> Claim:
    small, large = flattening.iloc[0], flattening.iloc[-1]
    expected = math.sqrt(large["neurons"] / small["neurons"])
    return Claim(
        "geom.flat",
        statement="The variance of the principal curvatures falls as 1/N",
        quantity=f"median rms curvature at N = {small['neurons']:g} over that at N = {large['neurons']:g}",
        paper_value=f"{expected:.3g}",
        measured=small["median"] / large["median"],
        criterion=near_relative(expected, 0.3),
        tolerance=SWITCHING,
    )
