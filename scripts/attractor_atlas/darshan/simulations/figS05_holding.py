"""The long runs of Fig 1D, without input, in a ring that is trained on more and more points."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate_together
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, states_at
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    holding, solver, ring = settings.figS05.holding, settings.solver, Curve(settings.amplitude)
    base, rows = drawn_reservoir(streams, settings.neurons), []
    grids = Grids.of(sorted({settings.control_samples, *holding.sample_counts}))
    places = ring.points(half_phases(settings.fig01.starts) + np.pi / settings.fig01.starts)
    for level in holding.heterogeneities:
        reservoir = base.with_heterogeneity(level)
        states, starts = (states_at(reservoir, at, solver) for at in (ring.points(grids.phases), places))
        networks = [grids.fit(reservoir, ring, states, count, solver.cutoff) for count in grids.rows]
        runs = simulate_together(
            networks, [starts] * len(networks), duration=settings.fig01.duration, time_step=settings.time_step
        )
        rows += [(level, count, records.drifts(at).max()) for count, at in zip(grids.rows, runs, strict=True)]
    return {"held": pd.DataFrame(rows, columns=["heterogeneity", "samples", "drift"])}
