"""The tangential error of untrained rings against g (Fig S1E)."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.settings import Errors, Settings, Solver
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.untrained import bump_amplitude, untrained_ring
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS01, settings.solver
    large = _squared_errors(streams, settings.amplitude, figure.large, solver, shrunken=False)
    many = _squared_errors(streams, settings.amplitude, figure.many, solver, shrunken=True)
    return {"squared_errors": pd.concat([large.assign(ensemble="large"), many.assign(ensemble="many")])}


def _squared_errors(
    streams: Streams, amplitude: float, ensemble: Errors, solver: Solver, *, shrunken: bool
) -> pd.DataFrame:
    """⟨Δ²⟩ on the ring of radius A and, if asked, on the smaller one that Eq 103 leaves to the bump."""
    circle, rows = Curve(1.0).points(half_phases(ensemble.angles)), []
    bumps = {
        level: bump_amplitude(level, amplitude) if shrunken else 0.0 for level in ensemble.heterogeneities
    }
    for index in progress(range(ensemble.networks), "darshan figS01e"):
        reservoir = drawn_reservoir(streams, ensemble.neurons, index)
        for level, bump in bumps.items():
            network = untrained_ring(reservoir.with_heterogeneity(level), amplitude)
            points = np.vstack([radius * circle for radius in (amplitude, bump) if radius])
            outputs = network.decode(states_at(network, points, solver, solver.rough_tolerance))
            squares = np.mean(tangential_error(outputs, points).reshape(-1, len(circle)) ** 2, axis=1)
            rows.append((ensemble.neurons, index, level, squares[0], squares[1] if bump else np.nan))
    columns = ["neurons", "network", "heterogeneity", "squared_error", "squared_error_at_bump"]
    return pd.DataFrame(rows, columns=columns)
