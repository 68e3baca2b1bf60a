"""Selects the first candidate network of the stream that stays uniform without input.

Other networks form a bump by themselves, and some of them keep one at the end of Fig 6.
"""

import pandas as pd

from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.simulations.chains import new_simulation
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    records = []
    for candidate in range(settings.candidates):
        simulation = new_simulation(
            streams, candidate, settings.network, settings.dynamics, settings.tolerance
        )
        peak_rate = simulation.relax(settings.relaxation).max()
        is_uniform = peak_rate <= settings.active_threshold * settings.dynamics.mean_rate
        records.append((candidate, peak_rate, "uniform" if is_uniform else "bump", is_uniform))
        if is_uniform:
            break
    candidates = pd.DataFrame(records, columns=["candidate", "peak_rate", "outcome", "selected"])
    if not candidates["selected"].any():
        print(f"natale: none of {len(candidates)} candidate networks stays uniform, so the first is used.")
        candidates.loc[0, "selected"] = True
    return {"candidates": candidates}
