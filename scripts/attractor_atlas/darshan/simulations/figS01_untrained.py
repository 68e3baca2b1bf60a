"""The symmetric ring with gJ added and no training."""

from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.representation import whole_manifold
from attractor_atlas.darshan.settings import Errors, Scatter, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.untrained import bump_amplitude, untrained_ring
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, fates: pd.DataFrame) -> Tables:
    figure, solver, ring = settings.figS01, settings.solver, Curve(settings.amplitude)
    typical = fates.loc[fates["resting_places"] == 2, "network"]
    shown = int(typical.iloc[0]) if len(typical) else 0
    reservoir = drawn_reservoir(streams, settings.neurons, shown, heterogeneity=settings.heterogeneity)
    network = untrained_ring(reservoir, ring.amplitude)
    states, _ = _states_and_error(network, ring, settings.angles, solver)
    starts = whole_manifold(_states_and_error(network, ring, figure.starts, solver)[0])
    parts: list[Tables] = [{"weights": records.weight_rows(network.weights(), 3)}]
    for strength in (0.0, figure.strength):
        cue = ring.cue(np.radians(figure.cue_degrees), strength)
        drift = simulate(network, starts, duration=figure.duration, time_step=settings.time_step, inputs=cue)
        tables = {"errors": records.errors(network, ring, states, cue), "runs": records.trajectories(drift)}
        parts.append(labelled(tables, strength=strength, cue_angle=np.radians(figure.cue_degrees)))
    parts.append({"speeds": _speeds(streams, settings.neurons, figure.scatter, solver)})
    large = _squared_errors(streams, ring.amplitude, figure.large, solver, shrunken=False)
    many = _squared_errors(streams, ring.amplitude, figure.many, solver, shrunken=True)
    errors = pd.concat([large.assign(ensemble="large"), many.assign(ensemble="many")])
    return joined([*parts, {"squared_errors": errors}])


def _states_and_error(network: Network, ring: Curve, angles: int, solver: Solver) -> tuple[Array, float]:
    points = ring.points(half_phases(angles))
    states = states_at(network, points, solver, solver.rough_tolerance)
    return states, float(np.mean(tangential_error(network.decode(states), points) ** 2))


def _speeds(streams: Streams, neurons: int, scatter: Scatter, solver: Solver) -> pd.DataFrame:
    rows = []
    for index in progress(range(scatter.networks), "darshan figS01d"):
        reservoir = drawn_reservoir(streams, neurons, index)
        for amplitude, level in product(scatter.amplitudes, scatter.heterogeneities):
            network = untrained_ring(reservoir.with_heterogeneity(level), amplitude)
            states, error = _states_and_error(network, Curve(amplitude), scatter.starts, solver)
            drift = simulate(network, states, duration=scatter.duration, time_step=scatter.time_step)
            rows.append((index, amplitude, level, error, records.squared_velocity(drift)))
    return pd.DataFrame(
        rows, columns=["network", "amplitude", "heterogeneity", "squared_error", "squared_velocity"]
    )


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
