"""The tables that several figures share."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, decoded_angle, half_phases
from attractor_atlas.darshan.dynamics import Run
from attractor_atlas.darshan.network import Network, neuron_angles
from attractor_atlas.darshan.representation import principal_axes, whole_manifold
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.periodic import wrap

_MOST_TIMES = 400
_OUTLINE_POINTS = 240
COMPONENTS = ["component_1", "component_2", "component_3"]


def points_table(points: Array, **columns: object) -> pd.DataFrame:
    """Points of the decoder plane, with their angles ψ."""
    return pd.DataFrame({**columns, "z_1": points[:, 0], "z_2": points[:, 1], "angle": decoded_angle(points)})


def outline(curve: Curve) -> pd.DataFrame:
    """The closed curve, from γ = 0."""
    phases = np.linspace(0, 2 * np.pi, _OUTLINE_POINTS + 1)
    points = curve.points(phases)
    return pd.DataFrame({"phase": phases, "z_1": points[:, 0], "z_2": points[:, 1]})


def trajectories(run: Run, *, mirrored: bool = False, every: int | None = None) -> pd.DataFrame:
    """A row for each start and stored time; `angle` is unwrapped. With no input, -z(t) is a run as well."""
    outputs = np.concatenate([run.outputs, -run.outputs], axis=1) if mirrored else run.outputs
    angles = np.unwrap(decoded_angle(outputs), axis=0)
    steps = len(run.times) - 1
    kept = np.union1d(np.arange(0, steps, every or -(-steps // _MOST_TIMES)), [steps])
    return pd.DataFrame(
        {
            "run": np.repeat(np.arange(outputs.shape[1]), len(kept)),
            "time": np.tile(run.times[kept], outputs.shape[1]),
            "z_1": outputs[kept, :, 0].T.ravel(),
            "z_2": outputs[kept, :, 1].T.ravel(),
            "angle": angles[kept].T.ravel(),
            "velocity": np.gradient(angles, run.times, axis=0)[kept].T.ravel(),
        }
    )


def squared_velocity(run: Run) -> float:
    """(dψ/dt)² in the last step, averaged over the starts."""
    before, after = decoded_angle(run.outputs[-2:])
    return float(np.mean((wrap(after - before) / (run.times[-1] - run.times[-2])) ** 2))


def drifts(run: Run) -> Array:
    """The range of angles that each start passes through."""
    return np.ptp(np.unwrap(decoded_angle(run.outputs), axis=0), axis=0)


def grid_angles(curve: Curve, count: int) -> Array:
    """ψ at `count` even phases, in [0, 2π)."""
    half = curve.angles(half_phases(count))
    return np.concatenate([half, half + np.pi])


def errors(network: Network, curve: Curve, half_states: Array, cue: Array | None = None) -> pd.DataFrame:
    """Δ(ψ) from the open-loop states on half of an even grid; an input adds to the output."""
    count = 2 * len(half_states)
    outputs = whole_manifold(network.decode(half_states)) + (0 if cue is None else cue)
    error = tangential_error(outputs, whole_manifold(curve.points(half_phases(count))))
    return pd.DataFrame({"angle": grid_angles(curve, count), "error": error})


def manifold(curve: Curve, half_states: Array) -> pd.DataFrame:
    """The manifold on its three leading principal components."""
    rates = whole_manifold(rate(half_states))
    table = pd.DataFrame(rates @ principal_axes(rates), columns=COMPONENTS)
    return table.assign(angle=grid_angles(curve, len(rates)))


def tuning_curves(curve: Curve, half_states: Array, count: int) -> pd.DataFrame:
    """The rates of `count` neurons that are evenly spaced in θ."""
    neurons = (2 * np.arange(count) + 1) * half_states.shape[1] // (2 * count)
    rates = whole_manifold(rate(half_states[:, neurons]))
    angles = np.tile(grid_angles(curve, len(rates)), count)
    return pd.DataFrame({"neuron": np.repeat(neurons, len(rates)), "angle": angles, "rate": rates.T.ravel()})


def weight_rows(weights: Array, count: int) -> pd.DataFrame:
    """The weights onto `count` evenly spaced neurons, against θ_i - θ_j."""
    angles = neuron_angles(len(weights))
    neurons = np.arange(count) * len(weights) // count
    return pd.DataFrame(
        {
            "neuron": np.repeat(neurons, len(weights)),
            "difference": wrap(angles[neurons, None] - angles + 1e-9).ravel(),  # so that π never rounds apart
            "weight": weights[neurons].ravel(),
        }
    )


def eigenvalues(values: Array) -> pd.DataFrame:
    """Complex numbers as two columns."""
    return pd.DataFrame({"real": values.real, "imag": values.imag})
