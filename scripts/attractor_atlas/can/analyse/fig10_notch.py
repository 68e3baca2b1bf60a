"""Fig 10: what notch-gated networks hold of a pulse, beside single units and networks with J = 0."""

import pandas as pd

from attractor_atlas.can.claims.fig10_notch import statements
from attractor_atlas.can.claims.tolerances import SLIDING, SWITCHING
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import lookup


def run(settings: Settings, networks: pd.DataFrame, traces: pd.DataFrame) -> Analysis:
    chosen = settings.fig10
    groups = networks.groupby(["system", "amplitude", "area"])["share"]
    levels = {"lower": groups.quantile(0.25), "median": groups.median(), "upper": groups.quantile(0.75)}
    shares = pd.DataFrame(levels | {"networks": groups.size()}).reset_index()
    area = lookup(shares, "area", system="isolated", amplitude=chosen.amplitude)
    pulse = pd.DataFrame(
        [{"duration": chosen.pulse_duration, "area": area, "half_notch": chosen.notch_width / 2}]
    )
    return Analysis(
        {"networks": networks, "traces": traces, "pulse": pulse, "shares": shares},
        statements(chosen, networks, shares),
        {"networks": SLIDING, "traces": SLIDING, "shares": SLIDING, "pulse": SWITCHING},
    )
