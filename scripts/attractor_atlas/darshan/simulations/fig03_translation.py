"""Three manifolds under weak inputs, and the ring's response at several g."""

import numpy as np

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate, step_count
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.driven import driven
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, gains, states_at, trained
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver, time_step = settings.fig03, settings.solver, settings.time_step
    ring = Curve(settings.amplitude)
    reservoir = drawn_reservoir(streams, settings.neurons, heterogeneity=settings.heterogeneity)
    shaped = [Curve(ring.amplitude, shape.symmetry, shape.deformation) for shape in figure.shapes]
    parts = []
    for index, curve in enumerate([ring, *shaped]):
        network = trained(reservoir, curve, settings.samples, solver).network
        states = states_at(network, curve.points(half_phases(settings.angles)), solver)
        drive = figure.shaped if index else figure.ring
        tables = driven(network, curve, states, gains([network], states, solver)[0], drive, solver, time_step)
        parts.append(labelled(tables, curve=index, symmetry=curve.symmetry, deformation=curve.deformation))

    duration = figure.onset + figure.ring.duration
    inputs = np.zeros((step_count(duration, time_step), 1, 2))
    cue = ring.cue(np.radians(figure.ring.cue_degrees[0]), figure.ring.strength)
    inputs[step_count(figure.onset, time_step) :] = cue
    for level in figure.heterogeneities:
        network = trained(reservoir.with_heterogeneity(level), ring, settings.samples, solver).network
        start = states_at(network, ring.points(np.radians(figure.ring.start_degrees[:1])), solver)
        turn = simulate(network, start, duration=duration, time_step=time_step, inputs=inputs)
        parts.append({"turns": records.trajectories(turn).assign(heterogeneity=level, onset=figure.onset)})
    return joined(parts)
