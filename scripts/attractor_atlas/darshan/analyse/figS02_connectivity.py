"""Fig S2: trained weights are not a function of the difference in angle."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import SINGLE
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import lookup, rows

_TESTS = [  # matrix, column, statement, quantity, the paper's value, criterion
    (
        "full",
        "explained",
        "The connectivity is not a function of θ_i − θ_j",
        "share of the variance of W + gJ that θ_i − θ_j explains",
        "below 1",
        below(0.9),
    ),
    ("structured", "asymmetry", "The trained W is not symmetric", "|W − Wᵀ| / |W|", "positive", above(0.01)),
    (
        "homogeneous",
        "asymmetry",
        "Training at g = 0 restores symmetry",
        "|W − Wᵀ| / |W| at g = 0",
        "0",
        below(1e-5),
    ),
]


def run(
    tuning: pd.DataFrame, weights: pd.DataFrame, means: pd.DataFrame, symmetries: pd.DataFrame
) -> Analysis:
    drawn = {"weights": weights, "means": means}
    tables = {"tuning": tuning} | {name: at[at["matrix"] != "homogeneous"] for name, at in drawn.items()}
    tolerances = dict.fromkeys(drawn, Tolerance(relative=1e-4)) | {"tuning": SINGLE}
    return Analysis(tables, _claims(symmetries, rows(means, matrix="full")), tolerances)


def _claims(symmetries: pd.DataFrame, means: pd.DataFrame) -> Iterator[Claim]:
    for matrix, column, statement, quantity, paper_value, criterion in _TESTS:
        yield Claim(
            "asymmetry",
            statement=statement,
            quantity=quantity,
            paper_value=paper_value,
            measured=lookup(symmetries, column, matrix=matrix),
            criterion=criterion,
            tolerance=SINGLE,
        )
    yield Claim(
        "asymmetry",
        statement="Averaging over neurons reveals a dependence on θ_i − θ_j",
        quantity="correlation of the binned mean of W + gJ with cos(θ_i − θ_j)",
        paper_value="near 1",
        measured=means["weight"].corr(np.cos(means["difference"])),
        criterion=above(0.9),
        tolerance=SINGLE,
    )
