"""What becomes of the bump in many untrained rings, alone and under an input (Fig S1B-C)."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, decoded_angle, half_phases
from attractor_atlas.darshan.dynamics import Run, simulate, simulate_together
from attractor_atlas.darshan.representation import count_clusters, whole_manifold
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at, trained
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_AT_REST = 1e-3  # rad/τ
_NEAR = 0.1  # rad, or distance in the decoder plane
_EARLY = 50  # τ


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver, ring = settings.figS01, settings.solver, Curve(settings.amplitude)
    places, angle = ring.points(half_phases(figure.tested_starts)), np.radians(figure.cue_degrees)
    # A run from each place without input; then an untrained and a trained one that start at the input.
    inputs = np.zeros((len(places) + 2, 1, 2))
    inputs[-2:] = ring.cue(angle, figure.strength)
    rows = []
    for index in range(figure.networks):
        reservoir = drawn_reservoir(streams, settings.neurons, index, heterogeneity=settings.heterogeneity)
        networks = [untrained_ring(reservoir, ring.amplitude)] * (len(places) + 1)
        networks.append(trained(reservoir, ring, settings.samples, solver).network)
        starts = states_at(reservoir, np.vstack([places, ring.points([angle, angle])]), solver)
        *free, cued, control = simulate_together(
            networks,
            starts[:, None],
            duration=figure.duration,
            time_step=settings.time_step,
            own_inputs=inputs,
        )
        miss, trained_miss = _miss(cued, angle), _miss(control, angle)
        rows.append({"network": index, **_fate(free), "miss": miss, "trained_miss": trained_miss})
    # The miss varies widely between networks, and its run alone is cheap.
    misses = [row["miss"] for row in rows]
    for index in range(figure.networks, figure.cued_networks):
        reservoir = drawn_reservoir(streams, settings.neurons, index, heterogeneity=settings.heterogeneity)
        start = states_at(reservoir, ring.points([angle]), solver, solver.rough_tolerance)
        network = untrained_ring(reservoir, ring.amplitude)
        cued = simulate(
            network, start, duration=figure.duration, time_step=settings.time_step, inputs=inputs[-1]
        )
        misses.append(_miss(cued, angle))
    return {
        "fates": pd.DataFrame(rows),
        "misses": pd.DataFrame({"network": range(len(misses)), "miss": misses}),
    }


def _miss(run: Run, angle: float) -> float:
    return float(abs(wrap(decoded_angle(run.outputs[-1, 0]) - angle)))


def _fate(runs: list[Run]) -> dict[str, float]:
    """Medians over the starts. A bump that never leaves, or never rests, counts as taking the whole run."""
    times, outputs = runs[0].times, np.concatenate([run.outputs for run in runs], axis=1)
    angles = np.unwrap(decoded_angle(outputs), axis=0)
    moves = np.abs(angles - angles[0])
    rests = np.abs(angles[-1] - angles[-2]) < _AT_REST * times[1]
    has_left, has_arrived = moves > _NEAR, rests & (np.abs(angles - angles[-1]) < _NEAR)
    has_left[-1] = has_arrived[-1] = True
    return {
        "resting_places": count_clusters(whole_manifold(outputs[-1]), _NEAR) if rests.all() else 0,
        "early_move": np.median([np.interp(_EARLY, times, move) for move in moves.T]),
        "departure": np.median(times[has_left.argmax(axis=0)]),
        "arrival": np.median(times[has_arrived.argmax(axis=0)]),
    }
