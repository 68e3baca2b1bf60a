"""Fig 4B-D: error and drift as the ring is sampled more densely, and the spectrum of its states."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate_together
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.representation import variance_explained
from attractor_atlas.darshan.settings import Fig04, Settings, Solver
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
        networks = [
            grids.fit(reservoir, ring, states, count, solver.cutoff) for count in figure.sample_counts
        ]
        drifts = simulate_together(
            networks, [starts] * len(networks), duration=figure.duration, time_step=settings.time_step
        )
        for count, network, drift in zip(figure.sample_counts, networks, drifts, strict=True):
            tables = {
                "errors": records.errors(network, ring, states[grids.rows[figure.angles]]),
                "runs": records.trajectories(drift, mirrored=True, every=-(-len(drift.times) // 100)),
            }
            parts.append(labelled(tables, heterogeneity=level, samples=count))
        for index in range(figure.networks):
            reservoir = drawn_reservoir(streams, settings.neurons, index, heterogeneity=level)
            tables = _one_of_several(reservoir, ring, settings.samples, figure, solver)
            parts.append(labelled(tables, heterogeneity=level, network=index))
    return joined(parts)


def _one_of_several(reservoir: Reservoir, ring: Curve, samples: int, figure: Fig04, solver: Solver) -> Tables:
    """The variance in each component, and Δ after training on each of the two smallest M."""
    fewest = figure.sample_counts[:2]
    grids = Grids.of([samples, *fewest, figure.basin_angles])
    states = states_at(reservoir, ring.points(grids.phases), solver)
    shares = variance_explained(rate(states[grids.rows[samples]]))
    errors = [
        records.errors(
            grids.fit(reservoir, ring, states, count, solver.cutoff),
            ring,
            states[grids.rows[figure.basin_angles]],
        ).assign(samples=count)
        for count in fewest
    ]
    return {
        "variances": pd.DataFrame({"component": np.arange(len(shares)) + 1, "share": shares}),
        "basin_errors": pd.concat(errors),
    }
