"""Section IV A: what a perturbation of J does to the manifold."""

import pandas as pd

from attractor_atlas.can.claims.robustness_perturbed import HELD, statements
from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.can.claims.words import share_held
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis


def run(settings: Settings, pulses: pd.DataFrame, gains: pd.DataFrame, outliers: pd.DataFrame) -> Analysis:
    held = pulses.groupby("perturbation").agg(
        networks=("gated", "size"), gated=("gated", share_held), tuned=("tuned", share_held)
    )
    tables = {
        "held": held.reset_index(),
        "gains": over_networks(gains, ["perturbation"], "factor"),
        "outliers": over_networks(outliers, ["kind", "norm"], "abscissa"),
    }
    return Analysis(
        tables,
        statements(settings.robustness, **tables),
        {"held": HELD, "gains": SWITCHING, "outliers": SWITCHING},
    )
