"""The largest network, drawn once: a ring trained on a few points (Fig 4A), and the rates of Fig 2A."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.representation import population_rate, whole_manifold
from attractor_atlas.darshan.settings import Settings, Sparse
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, states_at
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    panel, figure, solver = settings.fig04.sparse, settings.fig02, settings.solver
    ring, ellipse = Curve(settings.amplitude), Curve(settings.amplitude, **vars(figure.ellipse))
    grids = Grids.of([panel.samples, panel.angles, figure.large_angles])
    points = np.vstack([ring.points(grids.phases), ellipse.points(half_phases(figure.large_angles))])
    tables: dict[str, pd.DataFrame] = {}
    for neurons in {panel.neurons, figure.large_neurons}:
        reservoir = drawn_reservoir(streams, neurons, heterogeneity=settings.heterogeneity)
        states = states_at(reservoir, points, solver, solver.rough_tolerance)
        on_ring, on_ellipse = np.split(states, [len(grids.phases)])
        if neurons == figure.large_neurons:
            rates = [
                _population(ring, on_ring[grids.rows[figure.large_angles]]).assign(curve="ring"),
                _population(ellipse, on_ellipse).assign(curve="ellipse"),
            ]
            tables["large_population"] = pd.concat(rates)
        if neurons == panel.neurons:
            network = grids.fit(reservoir, ring, on_ring, panel.samples, solver.cutoff)
            tables |= {
                "sparse_errors": records.errors(network, ring, on_ring[grids.rows[panel.angles]]),
                "approaches": _approaches(network, ring, panel, settings.time_step, streams.own()),
                "targets": records.points_table(whole_manifold(ring.points(half_phases(panel.samples)))),
            }
    return tables


def _population(curve: Curve, half_states: Array) -> pd.DataFrame:
    rates = population_rate(whole_manifold(rate(half_states)))
    return pd.DataFrame({"angle": records.grid_angles(curve, len(rates)), "rate": rates})


def _approaches(
    network: Network, ring: Curve, panel: Sparse, time_step: float, rng: np.random.Generator
) -> pd.DataFrame:
    phases = 2 * np.pi * (np.arange(panel.starts) + rng.random(panel.starts)) / panel.starts
    places = np.resize(panel.start_radii, panel.starts)[:, None] * ring.points(phases)
    starts = places @ network.feedback.T
    return records.trajectories(
        simulate(network, starts, duration=panel.simulated_duration, time_step=time_step)
    )
