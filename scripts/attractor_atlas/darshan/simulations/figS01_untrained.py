"""One symmetric ring with gJ added and no training (Fig S1A-C)."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.representation import whole_manifold
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_at
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, fates: pd.DataFrame) -> Tables:
    figure, solver, ring = settings.figS01, settings.solver, Curve(settings.amplitude)
    # Of the networks that end at two points, as in the paper, the one with the median miss of the input.
    typical = fates[fates["resting_places"] == 2].sort_values("miss")["network"]
    shown = int(typical.iloc[len(typical) // 2]) if len(typical) else 0
    reservoir = drawn_reservoir(streams, settings.neurons, shown, heterogeneity=settings.heterogeneity)
    network = untrained_ring(reservoir, ring.amplitude)
    states = states_at(network, ring.points(half_phases(settings.angles)), solver, solver.rough_tolerance)
    starts = whole_manifold(
        states_at(network, ring.points(half_phases(figure.starts)), solver, solver.rough_tolerance)
    )
    parts: list[Tables] = [{"weights": records.weight_rows(network.weights(), 3)}]
    for strength in (0.0, figure.strength):
        cue = ring.cue(np.radians(figure.cue_degrees), strength)
        drift = simulate(network, starts, duration=figure.duration, time_step=settings.time_step, inputs=cue)
        tables = {"errors": records.errors(network, ring, states, cue), "runs": records.trajectories(drift)}
        parts.append(labelled(tables, strength=strength, cue_angle=np.radians(figure.cue_degrees)))
    return joined(parts)
