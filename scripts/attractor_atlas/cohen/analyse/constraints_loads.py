"""Our addition: capacity and stability under Dale's law and with synapses missing."""

import pandas as pd

from attractor_atlas.cohen.claims.constraints_loads import findings
from attractor_atlas.cohen.claims.tolerances import SEARCH, SHARE
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance


def run(settings: Settings, networks: pd.DataFrame) -> Analysis:
    groups = networks.groupby(["inhibitory_share", "density"], dropna=False)
    loads = groups[["capacity", "critical_load"]].agg(["mean", "min", "max"])
    loads.columns = [f"{load}_{summary}".removesuffix("_mean") for load, summary in loads.columns]
    loads = loads.assign(unstorable_beyond=groups["is_unstorable_beyond"].mean()).reset_index()
    loads = loads.assign(neurons=settings.constraints.neurons)
    flips = {"networks.is_unstorable_beyond": Tolerance(absolute=0.1), "loads.unstorable_beyond": SHARE}
    tables = {"networks": networks, "loads": loads}
    return Analysis(
        tables, findings(loads, settings.constraints.diluted_share), dict.fromkeys(tables, SEARCH) | flips
    )
