"""Fig 4A: a large ring that is trained on a few points."""

import numpy as np

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.representation import whole_manifold
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, states_at
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_START_RADII = (0.35, 1.65)  # in amplitudes: inside and outside the ring by turns


def run(settings: Settings, streams: Streams) -> Tables:
    panel, solver = settings.fig04.sparse, settings.solver
    ring, grids = Curve(settings.amplitude), Grids.of([panel.samples, panel.angles])
    reservoir = drawn_reservoir(streams, panel.neurons, heterogeneity=settings.heterogeneity)
    states = states_at(reservoir, ring.points(grids.phases), solver, solver.rough_tolerance)
    network = grids.fit(reservoir, ring, states, panel.samples, solver.cutoff)

    phases = 2 * np.pi * (np.arange(panel.starts) + streams.own().random(panel.starts)) / panel.starts
    places = np.resize(_START_RADII, panel.starts)[:, None] * ring.points(phases)
    approach = simulate(
        network, places @ network.feedback.T, duration=panel.simulated_duration, time_step=settings.time_step
    )
    targets = whole_manifold(ring.points(grids.phases[grids.rows[panel.samples]]))
    return {
        "sparse_errors": records.errors(network, ring, states[grids.rows[panel.angles]]),
        "approaches": records.trajectories(approach),
        "targets": records.points_table(targets),
    }
