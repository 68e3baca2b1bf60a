"""Our figure of the capacity against the number of neurons, for the law C ∝ √N of the Discussion."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.natale.analyse.outcomes import short_chains
from attractor_atlas.natale.analyse.standards import SHORT_CHAIN_BITS
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import near
from attractor_atlas.pipeline.selection import lookup

_READINGS = {
    "nothing": "all else as printed",
    "cutoff": "ξ in proportion to λ",
    "everything": "all lengths in proportion to λ, at fixed aN",
}
_EXPONENT = Tolerance(absolute=0.02)


def run(settings: Settings, trials: pd.DataFrame) -> Analysis:
    information = short_chains(
        trials, ["scaled", "neurons", "network"], settings.decimals, settings.sites_per_side**2
    )
    fits = pd.DataFrame(
        [
            (scaled, *np.polyfit(np.log2(points["neurons"]), points["bits"], 1))
            for scaled, points in information.groupby("scaled")
        ],
        columns=["scaled", "exponent", "intercept_bits"],
    )
    tolerances = {
        "information.bits": SHORT_CHAIN_BITS,
        "information.share_without_bump": Tolerance(absolute=0.005),
        "fits.exponent": _EXPONENT,
        "fits.intercept_bits": Tolerance(absolute=0.25),
    }
    return Analysis({"information": information, "fits": fits}, _claims(fits), tolerances)


def _claims(fits: pd.DataFrame) -> Iterator[Claim]:
    for scaled, reading in _READINGS.items():
        yield Claim(
            "exponent",
            statement="The capacity grows as the square root of the number of neurons N",
            where="Section IV",
            reading=reading,
            reason="What is held fixed decides: the capacity grows about as √N if only N changes, but nearly"
            " as N if every length stays the same multiple of the neurons' spacing.",
            quantity=f"slope of log C against log N, {reading}",
            paper_value="0.5",
            measured=lookup(fits, "exponent", scaled=scaled),
            criterion=near(0.5, 0.25),  # nearer to √N than to a constant or to N
            tolerance=_EXPONENT,
        )
