"""Our figure of the capacity against the number of neurons, for the law C ∝ √N of the Discussion."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.analyse.outcomes import short_chains
from attractor_atlas.natale.claims.capacity_growth import statements
from attractor_atlas.natale.claims.tolerances import EXPONENT, SHARE, SHORT_CHAIN_BITS
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance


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
        "information.share_without_bump": SHARE,
        "fits.exponent": EXPONENT,
        "fits.intercept_bits": Tolerance(absolute=0.25),
    }
    return Analysis({"information": information, "fits": fits}, statements(fits), tolerances)
