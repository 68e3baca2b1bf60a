"""Where the three-unit gRNN of Appendix C ends, from a grid of starts and a finer one at its centre."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.spans import linear_grid
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings) -> Tables:
    coupling, gating = np.array(settings.fig04.coupling), np.array(settings.fig04.gating)
    network = GatedNetwork(coupling, gating, gain=settings.fig04.gain)
    grids = {"cube": settings.fig04.starts, "centre": settings.fig04.central_starts}
    records = []
    for name, span in grids.items():
        axis = linear_grid(span)
        for start in progress(list(product(axis, repeat=3)), "can fig04"):
            end = settle(network, start, **vars(settings.fig04.settling))
            gates = "".join("01"[gate] for gate in end.active.tolist())
            records.append((name, *end.state, gates, end.settled))
    return {"ends": pd.DataFrame(records, columns=["grid", "first", "second", "third", "gates", "settled"])}
