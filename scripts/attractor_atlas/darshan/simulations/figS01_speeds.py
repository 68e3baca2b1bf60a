"""The drift velocity of untrained rings, beside their tangential error (Fig S1D)."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    scatter, solver, rows = settings.figS01.scatter, settings.solver, []
    for index in progress(range(scatter.networks), "darshan figS01d"):
        reservoir = drawn_reservoir(streams, settings.neurons, index)
        for amplitude, level in product(scatter.amplitudes, scatter.heterogeneities):
            network = untrained_ring(reservoir.with_heterogeneity(level), amplitude)
            points = Curve(amplitude).points(half_phases(scatter.starts))
            states = states_at(network, points, solver, solver.rough_tolerance)
            error = np.mean(tangential_error(network.decode(states), points) ** 2)
            drift = simulate(network, states, duration=scatter.duration, time_step=scatter.time_step)
            rows.append((index, amplitude, level, error, records.squared_velocity(drift)))
    columns = ["network", "amplitude", "heterogeneity", "squared_error", "squared_velocity"]
    return {"speeds": pd.DataFrame(rows, columns=columns)}
