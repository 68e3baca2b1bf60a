"""Fig S2: trained weights are not a function of the difference in angle."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import SINGLE
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import lookup, rows


def run(
    tuning: pd.DataFrame, weights: pd.DataFrame, means: pd.DataFrame, symmetries: pd.DataFrame
) -> Analysis:
    drawn = {"weights": weights, "means": means}
    tables = {"tuning": tuning} | {name: at[at["matrix"] != "homogeneous"] for name, at in drawn.items()}
    tolerances = dict.fromkeys(drawn, Tolerance(relative=1e-4)) | {"tuning": SINGLE}
    return Analysis(tables, _claims(symmetries, rows(means, matrix="full")), tolerances)


def _claims(symmetries: pd.DataFrame, means: pd.DataFrame) -> Iterator[Claim]:
    trained, homogeneous, full = (
        lookup(symmetries, "explained", matrix=matrix) for matrix in ("structured", "homogeneous", "full")
    )
    yield Claim(
        "asymmetry",
        statement="Training does not restore rotation symmetry, even in the trained part of the weights",
        where="Section 2.1; Fig S2A",
        quantity="share of the variance of W that θ_i − θ_j explains",
        paper_value="below 1",
        measured=trained,
        criterion=below(0.9),
        control=Control("a ring trained at g = 0", homogeneous),
        tolerance=SINGLE,
    )
    yield Claim(
        "asymmetry",
        statement="Without heterogeneity, training gives rotation-symmetric weights",
        where="Section 2.1",
        quantity="share of the variance of W that θ_i − θ_j explains at g = 0",
        paper_value="1",
        measured=homogeneous,
        criterion=above(0.999),
        control=Control("a ring trained with heterogeneity", trained),
        tolerance=SINGLE,
    )
    yield Claim(
        "asymmetry",
        statement="How little of the whole connectivity depends on the difference in angle",
        quantity="share of the variance of W + gJ that θ_i − θ_j explains",
        measured=full,
        tolerance=SINGLE,
    )
    yield Claim(
        "asymmetry",
        statement="How far the trained weights are from being reciprocal",
        quantity="|W − Wᵀ| / |W|",
        measured=lookup(symmetries, "asymmetry", matrix="structured"),
        tolerance=SINGLE,
    )
    yield Claim(
        "asymmetry",
        statement="Averaged over neurons, the weights do depend on the difference in preferred angle",
        where="Section 2.1; Fig S2B",
        quantity="correlation of the binned mean of W + gJ with cos(θ_i − θ_j)",
        paper_value="near 1",
        measured=means["weight"].corr(np.cos(means["difference"])),
        criterion=above(0.9),
        tolerance=SINGLE,
    )
