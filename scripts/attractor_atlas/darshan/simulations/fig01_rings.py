"""The symmetric and the trained ring, and the selectivity of neurons as g grows."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.representation import first_harmonics, whole_manifold
from attractor_atlas.darshan.settings import Fig01, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import (
    drawn_reservoir,
    states_at,
    states_with_effort,
    trained,
)
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig01, settings.solver
    ring, base = Curve(settings.amplitude), drawn_reservoir(streams, settings.neurons)
    disordered = base.with_heterogeneity(figure.heterogeneity)
    networks = {
        "symmetric": untrained_ring(base, ring.amplitude),
        "trained": trained(disordered, ring, settings.samples, solver).network,
    }
    parts = []
    for model, network in networks.items():
        states = states_at(network, ring.points(half_phases(settings.angles)), solver, solver.rough_tolerance)
        starts, held = _held(network, ring, figure, solver, settings.time_step)
        tables = {
            "weights": records.weight_rows(network.weights(), 3),
            "manifolds": records.manifold(ring, states),
            "tuning": records.tuning_curves(ring, states, 4),
            "held": held,
            **_cued(network, ring, starts[:1], figure, settings.time_step),
        }
        parts.append(labelled(tables, model=model))
    control = untrained_ring(disordered, ring.amplitude)
    parts.append({"untrained_held": _held(control, ring, figure, solver, settings.time_step)[1]})
    targets = ring.points(half_phases(settings.samples))
    for index in range(figure.networks):
        drawn = drawn_reservoir(streams, settings.neurons, index)
        parts.append(labelled(_selectivity(drawn, targets, figure, solver), network=index))
    return joined(parts)


def _held(
    network: Network, ring: Curve, figure: Fig01, solver: Solver, time_step: float
) -> tuple[Array, pd.DataFrame]:
    """Starts around the ring, and their runs without input."""
    starts = states_at(network, ring.points(half_phases(figure.starts) + np.pi / figure.starts), solver)
    run = simulate(network, starts, duration=figure.duration, time_step=time_step)
    return starts, records.trajectories(run, mirrored=True)


def _cued(network: Network, ring: Curve, start: Array, figure: Fig01, time_step: float) -> Tables:
    """A pause, then each cue followed by a pause."""
    on, off = step_count(figure.cue_duration, time_step), step_count(figure.pause, time_step)
    angles = np.radians(figure.cue_degrees)
    onsets = off + (on + off) * np.arange(len(angles))
    inputs = np.zeros((onsets[-1] + on + off, 1, 2))
    for onset, cue in zip(onsets, ring.cue(angles, figure.strength), strict=True):
        inputs[onset : onset + on] = cue
    run = simulate(network, start, duration=len(inputs) * time_step, time_step=time_step, inputs=inputs)
    times = {"onset": onsets, "offset": onsets + on, "end": onsets + on + off}
    periods = pd.DataFrame({name: steps * time_step for name, steps in times.items()}).assign(angle=angles)
    return {"cued": records.trajectories(run, every=1), "periods": periods}


def _selectivity(base: Reservoir, targets: Array, figure: Fig01, solver: Solver) -> Tables:
    deviations, histograms = [], []
    for level in sorted({*figure.heterogeneities, *figure.histogram_heterogeneities}):
        states, residuals = states_with_effort(base.with_heterogeneity(level), targets, solver, figure.effort)
        settled = residuals.max() <= figure.effort.accepted_residual
        indices = np.abs(first_harmonics(whole_manifold(rate(states))))
        if level in figure.heterogeneities:
            deviations.append((level, residuals.max(), settled, indices.std() if settled else np.nan))
        if level in figure.histogram_heterogeneities:
            histograms.append(
                pd.DataFrame({"heterogeneity": level, "selectivity": indices, "settled": settled})
            )
    return {
        "deviations": pd.DataFrame(deviations, columns=["heterogeneity", "residual", "settled", "deviation"]),
        "selectivities": pd.concat(histograms),
    }
