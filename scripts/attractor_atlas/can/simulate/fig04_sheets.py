"""Where the three-unit gRNN of Appendix C ends, from a grid of starts."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings) -> Tables:
    coupling, gating = np.array(settings.fig04.coupling), np.array(settings.fig04.gating)
    network = GatedNetwork(coupling, gating, gain=settings.fig04.gain)
    starts = settings.fig04.starts
    axis = np.linspace(starts.start, starts.stop, starts.points)
    records = []
    for start in progress(list(product(axis, repeat=3)), "can fig04"):
        end = settle(network, start, **vars(settings.fig04.settling))
        records.append((*end.state, "".join("01"[gate] for gate in end.active.tolist()), end.settled))
    return {"ends": pd.DataFrame(records, columns=["first", "second", "third", "gates", "settled"])}
