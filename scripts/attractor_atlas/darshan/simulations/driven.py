"""A trained manifold under a weak input, beside the two laws for its velocity (Figs 3 and S4)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import Run, simulate_together
from attractor_atlas.darshan.gain import Gain
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.representation import population_rate, whole_manifold
from attractor_atlas.darshan.settings import Drive, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import states_at
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import labelled
from attractor_atlas.pipeline.tables import Tables


class Manifold(NamedTuple):
    """A trained network, with its states and gains on half of an even grid of its curve."""

    network: Network
    curve: Curve
    half_states: Array
    half_gains: list[Gain]


def driven(
    manifolds: Sequence[Manifold], drive: Drive, duration: float, solver: Solver, time_step: float
) -> list[Tables]:
    """For each manifold of one reservoir: `profiles` along it, the `runs`, their `cues` and `predictions`."""
    networks, curves = [at.network for at in manifolds], [at.curve for at in manifolds]
    places = np.vstack([curve.points(np.radians(drive.start_degrees)) for curve in curves])
    starts = np.split(states_at(networks[0], places, solver), len(curves))
    cues = [curve.cue(np.radians(drive.cue_degrees), drive.strength) for curve in curves]
    runs = simulate_together(networks, starts, duration=duration, time_step=time_step, own_inputs=cues)
    return [
        labelled(_tables(manifold, drive, run), symmetry=curve.symmetry, deformation=curve.deformation)
        for manifold, curve, run in zip(manifolds, curves, runs, strict=True)
    ]


def _tables(manifold: Manifold, drive: Drive, run: Run) -> Tables:
    _, curve, half_states, half_gains = manifold
    phases = half_phases(2 * len(half_states))
    points, tangents = whole_manifold(curve.points(phases)), whole_manifold(curve.tangents(phases))
    gains = 2 * half_gains  # G is the same at x and -x
    timescales = np.array([gain.timescale(tangent) for gain, tangent in zip(gains, tangents, strict=True)])
    profiles = records.points_table(points).assign(
        angle=records.grid_angles(curve, len(points)),
        timescale=timescales,
        population_rate=population_rate(whole_manifold(rate(half_states))),
    )
    cue_phases = np.radians(drive.cue_degrees)
    cues = curve.cue(cue_phases, drive.strength)
    turning = (points[:, 0] * tangents[:, 1] - points[:, 1] * tangents[:, 0]) / np.sum(points**2, axis=1)
    predictions = []
    for index, cue in enumerate(cues):
        error = tangential_error(points + cue, points)
        speeds = [gain.phase_velocity(tangent, cue) for gain, tangent in zip(gains, tangents, strict=True)]
        laws = {"error": error, "velocity": error / timescales, "projected_velocity": turning * speeds}
        predictions.append(pd.DataFrame({"run": index, "angle": profiles["angle"], **laws}))
    runs = records.trajectories(run)
    return {
        "profiles": profiles,
        "runs": runs.assign(distance=curve.distance(runs[["z_1", "z_2"]])),
        "cues": records.points_table(curve.points(cue_phases), run=np.arange(len(cues))),
        "predictions": pd.concat(predictions),
    }
