"""The weights and tuning curves of a trained ring."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at, trained
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ring, solver = Curve(settings.amplitude), settings.solver
    base = drawn_reservoir(streams, settings.neurons)
    network = trained(base.with_heterogeneity(settings.heterogeneity), ring, settings.samples, solver).network
    homogeneous = trained(base, ring, settings.samples, solver).network
    states = states_at(network, ring.points(half_phases(settings.angles)), solver, solver.rough_tolerance)
    parts: list[Tables] = [{"tuning": records.tuning_curves(ring, states, 12)}]
    for name, weights in [
        ("structured", network.structured_weights),
        ("full", network.weights),
        ("homogeneous", homogeneous.weights),
    ]:
        parts.append(labelled(_describe(weights(), settings.figS02.bins), matrix=name))
    return joined(parts)


def _describe(weights: Array, bins: int) -> Tables:
    """Some rows, the mean of all rows against θ_i - θ_j, and how much that mean leaves unexplained."""
    neurons = len(weights)
    by_lag = np.array([np.roll(row[::-1], index + 1) for index, row in enumerate(weights)])
    profile = np.fft.fftshift(by_lag.mean(axis=0))
    lags = pd.DataFrame(
        {"difference": 2 * np.pi * np.fft.fftshift(np.fft.fftfreq(neurons)), "weight": profile}
    )
    symmetry = {
        "explained": profile.var() / weights.var(),
        "asymmetry": np.linalg.norm(weights - weights.T) / np.linalg.norm(weights),
    }
    return {
        "weights": records.weight_rows(weights, 12),
        "means": lags.groupby(np.arange(neurons) * bins // neurons).mean().reset_index(drop=True),
        "symmetries": pd.DataFrame([symmetry]),
    }
