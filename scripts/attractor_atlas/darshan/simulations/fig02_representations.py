"""The states of a ring and of an ellipse. A trained network holds the states of its open loop."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.representation import (
    correlation_matrix,
    first_harmonics,
    population_rate,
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


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig02, settings.solver
    curves = {
        "ring": Curve(settings.amplitude),
        "ellipse": Curve(settings.amplitude, figure.ellipse.symmetry, figure.ellipse.deformation),
    }
    parts = []
    for neurons, angles, describe in [
        (figure.large_neurons, figure.large_angles, _population),
        (figure.neurons, figure.angles, _representation),
    ]:
        reservoir = drawn_reservoir(streams, neurons, heterogeneity=settings.heterogeneity)
        for name, curve in curves.items():
            states = states_at(reservoir, curve.points(half_phases(angles)), solver, solver.rough_tolerance)
            parts.append(labelled(describe(curve, states), curve=name))
    return joined(parts)


def _population(curve: Curve, states: Array) -> Tables:
    rates = population_rate(whole_manifold(rate(states)))
    return {"population": pd.DataFrame({"angle": records.grid_angles(curve, len(rates)), "rate": rates})}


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
