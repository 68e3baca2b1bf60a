"""Section IV A: what a perturbation of J does to the manifold."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.can.claims.words import SIMILAR, TYPICALLY
from attractor_atlas.can.settings import Robustness
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement

HELD = Tolerance(absolute=0.13)
_NETWORKS = [
    "initial_deviation",
    *(f"robustness.{key}" for key in ("neurons", "gain", "networks", "settling")),
]
_PULSES = ["perturbations", "tested_perturbations", "amplitude", "pulse_duration", "rest_duration"]


def statements(
    chosen: Robustness, held: pd.DataFrame, gains: pd.DataFrame, outliers: pd.DataFrame
) -> Iterator[Statement]:
    yield _survival(held, chosen.tested_perturbations)
    yield _effective_gain(gains, chosen.gain_perturbation)
    yield _outlier(outliers)


def _survival(held: pd.DataFrame, sizes: list[float]) -> Statement:
    tests = [
        Measurement(
            f"share of perturbed networks that return to rest and hold a pulse to 10%, {reading}",
            lookup(held, "gated", perturbation=size),
            TYPICALLY,
            paper_value="the manifold still exists",
            reading=reading,
            control=Control(
                "a linear network tuned to the same Jacobian, with the same perturbation",
                lookup(held, "tuned", perturbation=size),
            ),
            caveat="The pulse follows the perturbation: what was stored before it is not tested.",
            about=[*_NETWORKS, *(f"robustness.{key}" for key in _PULSES)],
            tolerance=HELD,
        )
        for reading, size in {"smaller δ": sizes[0], "larger δ": sizes[-1]}.items()
    ]
    return Statement(
        "survives",
        "The memory manifold survives a random perturbation of every weight in J",
        tests,
        where="Abstract; Section IV A",
        headline=True,
        reason="The perturbed networks hold a weak pulse. Many lose a strong one, as they do with next to no"
        " perturbation, so it is the probe that decides and not the perturbation.",
    )


def _effective_gain(gains: pd.DataFrame, size: float) -> Statement:
    factors = {"g(1 + δ²), as printed": 1 + size**2, "g√(1 + δ²)": math.sqrt(1 + size**2)}
    tests = [
        Measurement(
            f"rise in the spectral radius of gJ, over that predicted by {reading}",
            (lookup(gains, "mean", perturbation=size) - 1) / (factor - 1),
            SIMILAR,
            paper_value="similar",
            reading=reading,
            corrected="printed" not in reading,
            about=[*_NETWORKS, "robustness.gain_perturbation"],
            tolerance=SWITCHING,
        )
        for reading, factor in factors.items()
    ]
    return Statement(
        "effective_gain",
        "Perturbing each weight with variance δ²/N acts like raising the gain to g(1 + δ²)",
        tests,
        where="Section IV A",
        reason="Variances add, so it is g² that grows by the factor 1 + δ², and the network is more"
        " robust than the printed form says.",
    )


def _outlier(outliers: pd.DataFrame) -> Statement:
    norm = outliers["norm"].max()
    independent = lookup(outliers, "mean", kind="independent", norm=norm)
    abscissa = Measurement(
        f"mean spectral abscissa of the bulk at the same fixed point, |u|² = {norm:g}",
        lookup(outliers, "mean", kind="rank one", norm=norm),
        above(0),
        paper_value="can be positive",
        control=Control("independent perturbations of the same Frobenius norm", independent),
        about=[*_NETWORKS, "robustness.outer_norms"],
        tolerance=SWITCHING,
    )
    text = "A perturbation u uᵀ of rank one can destabilise the manifold"
    return Statement("low_rank", text, [abscissa], where="Section IV A")
