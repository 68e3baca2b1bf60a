"""The states of a ring and of an ellipse. A trained network holds the states of its open loop."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.representation import (
    correlation_matrix,
    first_harmonics,
    whole_manifold,
)
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, large_population: pd.DataFrame) -> Tables:
    figure, solver = settings.fig02, settings.solver
    reservoir = drawn_reservoir(streams, figure.neurons, heterogeneity=settings.heterogeneity)
    parts: list[Tables] = [{"population": large_population}]
    for name, shape in [("ring", {}), ("ellipse", vars(figure.ellipse))]:
        curve = Curve(settings.amplitude, **shape)
        states = states_at(
            reservoir, curve.points(half_phases(figure.angles)), solver, solver.rough_tolerance
        )
        parts.append(labelled(_representation(curve, states), curve=name))
    return joined(parts)


def _representation(curve: Curve, states: Array) -> Tables:
    rates = whole_manifold(rate(states))
    angles, preferred = records.grid_angles(curve, len(rates)), np.angle(first_harmonics(rates))
    pairs = {"angle": np.repeat(angles, len(angles)), "other_angle": np.tile(angles, len(angles))}
    return {
        "manifolds": records.manifold(curve, states),
        "tuning": records.tuning_curves(curve, states, 6),
        "preferences": pd.DataFrame({"phase": preferred}),
        "correlations": pd.DataFrame({**pairs, "correlation": correlation_matrix(rates).ravel()}),
    }
