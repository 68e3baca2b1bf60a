"""Section IV A: what a perturbation of J does to the manifold."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING, TYPICALLY, share_retained
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, near
from attractor_atlas.pipeline.selection import lookup

_SHARE = Tolerance(absolute=0.13)


def run(pulses: pd.DataFrame, gains: pd.DataFrame, outliers: pd.DataFrame) -> Analysis:
    held = pulses.groupby("perturbation").agg(
        networks=("gated", "size"), gated=("gated", share_retained), tuned=("tuned", share_retained)
    )
    tables = {
        "held": held.reset_index(),
        "gains": over_networks(gains, ["perturbation"], "factor"),
        "outliers": over_networks(outliers, ["kind", "norm"], "abscissa"),
    }
    claims = [*_survival(tables["held"]), *_effective_gain(tables["gains"]), _outlier(tables["outliers"])]
    return Analysis(tables, claims, {"held": _SHARE, "gains": SWITCHING, "outliers": SWITCHING})


def _survival(held: pd.DataFrame) -> Iterator[Claim]:
    for size in 0.1, 0.3:
        tuned = lookup(held, "tuned", perturbation=size)
        yield Claim(
            "survives",
            statement="The memory manifold survives a random perturbation of every weight in J",
            where="Abstract; Section IV A",
            headline=True,
            reading=f"δ = {size:g}",
            quantity=f"share of perturbed networks that return to rest and hold a pulse to 10%, δ = {size:g}",
            paper_value="the manifold still exists",
            measured=lookup(held, "gated", perturbation=size),
            criterion=TYPICALLY,
            control=Control("a linear network tuned to the same Jacobian, with the same perturbation", tuned),
            caveat="The pulse follows the perturbation: what was stored before it is not tested.",
            reason="The paper gives no size for the perturbation.",
            tolerance=_SHARE,
        )


def _effective_gain(gains: pd.DataFrame) -> Iterator[Claim]:
    for reading, factor in {"g(1 + δ²), as printed": 2, "g√(1 + δ²)": math.sqrt(2)}.items():
        yield Claim(
            "effective_gain",
            statement="Perturbing each weight with variance δ²/N acts like raising the gain to g(1 + δ²)",
            where="Section IV A",
            reading=reading,
            corrected=factor != 2,
            quantity=f"rise in the spectral radius of gJ at δ = 1, over that predicted by {reading}",
            paper_value="similar",
            measured=(lookup(gains, "mean", perturbation=1) - 1) / (factor - 1),
            criterion=near(1, 0.25),
            reason="Variances add, so it is g² that grows by the factor 1 + δ², and the network is more"
            " robust than the printed form says.",
            tolerance=SWITCHING,
        )


def _outlier(outliers: pd.DataFrame) -> Claim:
    norm = outliers["norm"].max()
    independent = lookup(outliers, "mean", kind="independent", norm=norm)
    return Claim(
        "low_rank",
        statement="A perturbation u uᵀ of rank one can destabilise the manifold",
        where="Section IV A",
        quantity=f"mean spectral abscissa of the bulk at the same fixed point, |u|² = {norm:g}",
        paper_value="can be positive",
        measured=lookup(outliers, "mean", kind="rank one", norm=norm),
        criterion=above(0),
        control=Control("independent perturbations of the same Frobenius norm", independent),
        tolerance=SWITCHING,
    )
