"""The readings and controls that several statements share."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.claims.tolerances import BITS, CAPACITY
from attractor_atlas.natale.claims.words import HALF_BIT, PRINTED_RADIUS_IN_CUTOFFS, about
from attractor_atlas.pipeline.criteria import near
from attractor_atlas.pipeline.statements import Measurement

SHUFFLED = "the same weights between neurons at shuffled places"
FITS = {"empty pixels left out": "radius", "empty pixels silent": "radius_with_empty"}
"""The column of each way to fit a bump."""


def radii(bumps: pd.DataFrame, cutoff: float) -> dict[str, float]:
    """R_eff as printed, and by each way to fit it."""
    return {
        "the paper's R_eff": PRINTED_RADIUS_IN_CUTOFFS * cutoff,
        "our fitted R_eff": bumps["radius"].mean(),
        "our R_eff with empty pixels silent": bumps["radius_with_empty"].mean(),
    }


def printed_capacity(quantity: str, bits: float, printed: float) -> Iterator[Measurement]:
    """The paper gives a level both in bits and as a count of sites, and “≈” is stricter of the count."""
    yield Measurement(
        f"{quantity}, in bits, mean over networks",
        bits,
        near(math.log2(printed), HALF_BIT),
        paper_value=f"{math.log2(printed):.2f}",
        reading="in bits",
        tolerance=BITS,
    )
    yield Measurement(
        f"{quantity}, as a capacity, geometric mean over networks",
        2**bits,
        about(printed),
        paper_value=f"{printed:.0f}",
        reading="in sites",
        tolerance=CAPACITY,
    )
