"""Fig 4B-D: error and drift as the ring is sampled more densely, and the spectrum of its states."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.representation import variance_explained
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, states_at
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig04, settings.solver
    ring, grids = Curve(settings.amplitude), Grids.of([*figure.sample_counts, figure.angles])
    start_points = ring.points(half_phases(figure.starts) + np.pi / figure.starts)
    parts = []
    for level in figure.heterogeneities:
        reservoir = drawn_reservoir(streams, settings.neurons, heterogeneity=level)
        states = states_at(reservoir, ring.points(grids.phases), solver)
        starts = states_at(reservoir, start_points, solver)
        for count in figure.sample_counts:
            network = grids.fit(reservoir, ring, states, count, solver.cutoff)
            drift = simulate(network, starts, duration=figure.duration, time_step=settings.time_step)
            tables = {
                "errors": records.errors(network, ring, states[grids.rows[figure.angles]]),
                "runs": records.trajectories(drift, mirrored=True, every=-(-len(drift.times) // 100)),
            }
            parts.append(labelled(tables, heterogeneity=level, samples=count))
        for index in range(figure.networks):
            reservoir = drawn_reservoir(streams, settings.neurons, index, heterogeneity=level)
            states = states_at(reservoir, ring.points(half_phases(settings.samples)), solver)
            shares = variance_explained(rate(states))
            table = pd.DataFrame({"component": np.arange(len(shares)) + 1, "share": shares})
            parts.append({"variances": table.assign(heterogeneity=level, network=index)})
    return joined(parts)
