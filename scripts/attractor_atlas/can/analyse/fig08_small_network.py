"""Fig 8: frozen stabilisation in small ssRNNs, and the dimension that the bias sets."""

import pandas as pd

from attractor_atlas.can.claims.fig08_small_network import statements
from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings,
    eigenvalues: pd.DataFrame,
    networks: pd.DataFrame,
    dimensions: pd.DataFrame,
    selected: pd.DataFrame,
) -> Analysis:
    gain, high_gain = settings.fig08.gain, settings.fig08.high_gain
    at_rest = dimensions.assign(frozen_units=dimensions["frozen_units"].where(dimensions["settled"]))
    tuning = over_networks(at_rest, ["bias"], "frozen_units").assign(gain=high_gain)
    tables = {"eigenvalues": eigenvalues, "networks": networks, "dimensions": tuning}
    claims = statements(rows(networks, gain=gain), rows(networks, gain=high_gain), selected, tuning)
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))
