"""Starts each network at each of its memories, and counts the wrong neurons once it has settled."""

import pandas as pd

from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

from ..model import settle, store
from ..settings import Settings


# A step asks for what it needs by name. `memories` is this job's point of the sweep, and becomes a column.
def run(settings: Settings, streams: Streams, memories: int) -> Tables:
    rows = []
    for network in range(settings.networks):
        rng = streams.own(network)  # from the seed; no other job or network has this stream
        stored, unstored = rng.integers(0, 2, (2, memories, settings.neurons))
        weights = store(stored)
        for is_stored, starts in {True: stored, False: unstored}.items():
            for start in starts:
                rows.append((network, is_stored, (settle(weights, start, rng) != start).sum()))
    return {"recalls": pd.DataFrame(rows, columns=["network", "is_stored", "errors"])}
