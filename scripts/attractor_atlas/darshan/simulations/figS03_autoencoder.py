"""The reconstruction error of the open loop over the decoder plane, and the flow that it implies."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate, simulate_together
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.settings import FigS03, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at, trained
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_RATES_AT_ONCE = 4_000_000
_SCALES = (0.9, 1.0, 1.1)  # of the curves along which the valley is measured


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS03, settings.solver
    curve = Curve(settings.amplitude, figure.shape.symmetry, figure.shape.deformation)
    reservoir = drawn_reservoir(streams, settings.neurons, heterogeneity=settings.heterogeneity)
    network = trained(reservoir, curve, settings.samples, solver).network
    states = states_at(network, curve.points(half_phases(settings.angles)), solver)
    inputs, outputs = _map(network, figure, solver)

    rng, phase = streams.own("starts"), np.radians([figure.cue_degrees])
    directions = Curve(1.0).points(rng.uniform(0, 2 * np.pi, figure.starts))
    bumps = np.resize(figure.start_amplitudes, figure.starts)[:, None] * directions @ network.feedback.T
    starts = bumps + figure.start_noise * rng.standard_normal(bumps.shape)
    fits = {
        "trained": network,
        "compared": trained(reservoir, curve, settings.compared_samples, solver).network,
        "sparse": trained(reservoir, curve, settings.control_samples, solver).network,
    }
    # Midway between the trained points; the denser fit has points there, so it starts a quarter of the way.
    between = [
        states_at(network, curve.points(half_phases(settings.samples) + np.pi / count), solver)
        for count in (settings.samples, settings.compared_samples, settings.samples)
    ]
    parts: list[Tables] = [
        {
            "cue": records.points_table(curve.points(phase)),
            "valley": _valley(network, curve, settings.samples, solver),
            "holding": _holding(fits, between, settings.fig01.duration, settings.time_step),
        }
    ]
    for strength in (0.0, figure.strength):
        cue = curve.cue(phase[0], strength)
        flow = simulate(network, starts, duration=figure.duration, time_step=settings.time_step, inputs=cue)
        places = inputs - cue  # the state at z with the input is the state at z + εũ without it
        tables = {
            "maps": pd.DataFrame(
                {
                    "z_1": places[:, 0],
                    "z_2": places[:, 1],
                    "distance": np.linalg.norm(outputs - places, axis=1),
                }
            ),
            "errors": records.errors(network, curve, states, cue),
            "runs": records.trajectories(flow, every=1),
        }
        parts.append(labelled(tables, strength=strength))
    return joined(parts)


def _map(network: Network, figure: FigS03, solver: Solver) -> tuple[Array, Array]:
    """Inputs on a square grid, and their outputs. The second half of the grid mirrors the first."""
    axis = np.linspace(-figure.extent, figure.extent, figure.grid_points)
    inputs = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    half = inputs[: len(inputs) // 2]
    chunks = np.array_split(half, -(-len(half) * network.neurons // _RATES_AT_ONCE))
    outputs = np.vstack(
        [network.decode(states_at(network, at, solver, solver.rough_tolerance)) for at in chunks]
    )
    return inputs, np.vstack([outputs, np.zeros((len(inputs) % 2, 2)), -outputs[::-1]])


def _valley(network: Network, curve: Curve, samples: int, solver: Solver) -> pd.DataFrame:
    """The error midway between trained points, on the curve and beside it."""
    between = curve.points(half_phases(samples) + np.pi / samples)
    points = np.vstack([scale * between for scale in _SCALES])
    distances = np.linalg.norm(network.decode(states_at(network, points, solver)) - points, axis=1)
    return pd.DataFrame({"scale": np.repeat(_SCALES, len(between)), "distance": distances})


def _holding(
    fits: dict[str, Network], starts: list[Array], duration: float, time_step: float
) -> pd.DataFrame:
    """The largest drift of the angle under each readout."""
    runs = simulate_together([*fits.values()], starts, duration=duration, time_step=time_step)
    drifts = [records.drifts(run).max() for run in runs]
    return pd.DataFrame({"model": [*fits], "duration": duration, "drift": drifts})
