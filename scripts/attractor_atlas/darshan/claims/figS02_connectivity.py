"""What the paper says of Fig S2."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SINGLE
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_measure = partial(Measurement, tolerance=SINGLE)


def statements(symmetries: pd.DataFrame, means: pd.DataFrame) -> Iterator[Statement]:
    trained, homogeneous, full = (
        lookup(symmetries, "explained", matrix=matrix) for matrix in ("structured", "homogeneous", "full")
    )
    share = "share of the variance of W that θ_i − θ_j explains"
    rival = Control("a ring trained at g = 0", homogeneous)
    yield Statement(
        "asymmetry",
        "Training does not restore rotation symmetry, even in the trained part of the weights",
        [_measure(share, trained, below(0.9), paper_value="below 1", control=rival)],
        where="Section 2.1; Fig S2A",
    )
    rival = Control("a ring trained with heterogeneity", trained)
    yield Statement(
        "asymmetry-2",
        "Without heterogeneity, training gives rotation-symmetric weights",
        [_measure(f"{share} at g = 0", homogeneous, above(0.999), paper_value="1", control=rival)],
        where="Section 2.1",
    )
    binned = rows(means, matrix="full")
    correlation = _measure(
        "correlation of the binned mean of W + gJ with cos(θ_i − θ_j)",
        binned["weight"].corr(np.cos(binned["difference"])),
        above(0.9),
        paper_value="near 1",
    )
    text = "Averaged over neurons, the weights do depend on the difference in preferred angle"
    yield Statement("asymmetry-3", text, [correlation], where="Section 2.1; Fig S2B")
    yield Statement(
        "asymmetry-4",
        "How little of the whole connectivity depends on the difference in angle",
        [_measure("share of the variance of W + gJ that θ_i − θ_j explains", full)],
    )
    yield Statement(
        "asymmetry-5",
        "How far the trained weights are from being reciprocal",
        [_measure("|W − Wᵀ| / |W|", lookup(symmetries, "asymmetry", matrix="structured"))],
    )
