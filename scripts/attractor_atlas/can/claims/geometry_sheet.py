"""Appendix B: the tangents, the metric and the extrinsic curvature against their formulas."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.can.claims.words import EQUAL, NO_TRACE, SIMILAR
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.statements import Measurement, Statement

_measured = partial(Measurement, tolerance=SWITCHING)


def statements(largest: pd.DataFrame, tangent: pd.DataFrame, flattening: pd.DataFrame) -> Iterator[Statement]:
    """`largest` has a row for each network of the largest size that rests on a sheet with ρ < 1."""
    yield _tangent(tangent)
    yield from _moments(largest)
    yield _curvature(largest)
    yield _flatness(flattening)


def _tangent(tangent: pd.DataFrame) -> Statement:
    def norms(values: pd.Series) -> pd.Series:
        return (values**2).groupby(tangent["network"]).sum() ** 0.5

    errors = [
        Measurement(
            f"relative error against a finite difference, median over networks, {reading}",
            (norms(tangent[column] - tangent["difference"]) / norms(tangent["difference"])).median(),
            below(1e-5),
            paper_value="0",
            reading=reading,
            corrected=column == "solved",
            tolerance=Tolerance(relative=1e-6, absolute=1e-8),
        )
        for column, reading in {"printed": "as printed", "solved": "with a minus sign"}.items()
    ]
    return Statement(
        "geom.tangent",
        "Eq B6 gives the tangents to a sheet",
        errors,
        where="Eq B6",
        reason="In our copy Eq B6 lacks the minus sign of Eq B5; the metric and the curvature are"
        " unaffected.",
    )


def _moments(sheets: pd.DataFrame) -> Iterator[Statement]:
    trace = _measured(
        "Tr Γ / N_f over μτ, mean over the largest networks",
        (sheets["metric_trace"] / sheets["predicted_metric_trace"]).mean(),
        EQUAL,
        paper_value="1",
    )
    yield Statement(
        "geom.metric_trace",
        "The mean eigenvalue of Γ in the metric is μτ",
        [trace],
        where="Eq B9",
        reason="The formula is a large-N one, and diverges at the bound on the gain.",
    )
    size = _measured(
        "size of their mean over their rms (1 for a sphere), mean over the largest networks",
        np.sqrt(sheets["squared_trace"] / sheets["curvature"] / sheets["frozen_units"]).mean(),
        NO_TRACE,
        paper_value="0",
    )
    text = "The principal curvatures along a normal average to zero"
    yield Statement("geom.mean_curvature", text, [size], where="Eq B31, and the text after Eq B34")
    mean = _measured(
        "mean of Tr K over its standard deviation, mean over the largest networks",
        (sheets["mean_trace"] / sheets["trace_deviation"]).mean(),
    )
    text = "Over random normals the mean curvature vanishes by symmetry"
    yield Statement("geom.mean_curvature-2", text, [mean])


def _curvature(sheets: pd.DataFrame) -> Statement:
    ratios = [
        _measured(
            f"⟨Tr K²⟩ over the formula, mean over the largest networks, {reading}",
            (sheets["curvature"] / sheets[f"{form}_curvature"]).mean(),
            EQUAL,
            paper_value="1",
            reading=reading,
            corrected=form == "corrected",
        )
        for form, reading in {"printed": "as printed", "corrected": "with the divisor"}.items()
    ]
    return Statement(
        "geom.curvature",
        "Eqs B32-B33 give the second moment of the curvature",
        ratios,
        where="Eqs B32-B33",
        reason="As printed it fails in every case: Eq B33 lacks the divisor 1 + ⟨φ'²⟩ that Eq B32 has. With"
        " the divisor it is within about a tenth, except near the bound on the gain, where it diverges.",
    )


def _flatness(flattening: pd.DataFrame) -> Statement:
    small, large = flattening.iloc[0], flattening.iloc[-1]
    fall = _measured(
        f"fall of the median rms curvature from N = {small['neurons']:g} to {large['neurons']:g},"
        " over that of 1/√N",
        small["median"] / large["median"] / math.sqrt(large["neurons"] / small["neurons"]),
        SIMILAR,
        paper_value="1",
    )
    text = "The variance of the principal curvatures falls as 1/N, so large networks have flat sheets"
    reason = "Near the bound on the gain, these sizes are too small to show the scaling."
    return Statement("geom.flat", text, [fall], where="Section IV C 2", reason=reason)
