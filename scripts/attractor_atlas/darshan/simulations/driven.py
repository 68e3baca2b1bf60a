"""A trained manifold under a weak input, beside the two laws for its velocity (Figs 3 and S4)."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.gain import Gain
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.representation import population_rate, whole_manifold
from attractor_atlas.darshan.settings import Drive, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import states_at
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.tables import Tables


def driven(
    network: Network,
    curve: Curve,
    half_states: Array,
    half_gains: list[Gain],
    drive: Drive,
    solver: Solver,
    time_step: float,
) -> Tables:
    """`profiles` along the curve, the `runs`, and for each its `cues` and `predictions`."""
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
    starts = states_at(network, curve.points(np.radians(drive.start_degrees)), solver)
    run = simulate(network, starts, duration=drive.duration, time_step=time_step, inputs=cues)
    runs = records.trajectories(run)
    return {
        "profiles": profiles,
        "runs": runs.assign(distance=curve.distance(runs[["z_1", "z_2"]])),
        "cues": records.points_table(curve.points(cue_phases), run=np.arange(len(cues))),
        "predictions": pd.concat(predictions),
    }
