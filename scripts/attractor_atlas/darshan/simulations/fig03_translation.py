"""Three manifolds under weak inputs, and the ring's response at several g."""

import numpy as np

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.settings import Drive, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.driven import Manifold, driven
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, gains, states_at, trained
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_TESTED_ANGLES = 40  # at which Eq 4 is evaluated in the networks that are not drawn
_JUDGED = ("profiles", "runs", "predictions")


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver, time_step = settings.fig03, settings.solver, settings.time_step
    ring = Curve(settings.amplitude)
    reservoir = drawn_reservoir(streams, settings.neurons, heterogeneity=settings.heterogeneity)
    curves = [ring, *(Curve(ring.amplitude, **vars(shape)) for shape in figure.shapes)]
    drawn = _manifolds(reservoir, curves, settings.samples, settings.angles, solver)
    drives = figure.ring, figure.shaped
    parts = _driven(drawn, drives, solver, time_step)
    for index in range(figure.networks):
        other = drawn_reservoir(streams, settings.neurons, index, heterogeneity=settings.heterogeneity)
        tested = _manifolds(other, curves, settings.samples, _TESTED_ANGLES, solver)
        for tables in _driven(tested, drives, solver, time_step, figure.tested_duration):
            kept = {f"tested_{name}": tables[name] for name in _JUDGED}
            parts.append(labelled(kept, network=index))
        denser = _manifolds(other, curves[-1:], settings.compared_samples, _TESTED_ANGLES, solver)
        (tables,) = driven(denser, figure.shaped, figure.tested_duration, solver, time_step)
        kept = {f"compared_{name}": tables[name] for name in _JUDGED}
        parts.append(labelled(kept, curve=len(curves) - 1, network=index))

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


def _manifolds(
    reservoir: Reservoir, curves: list[Curve], samples: int, angles: int, solver: Solver
) -> list[Manifold]:
    grids, manifolds = Grids.of([angles, samples]), []
    for curve in curves:
        states = states_at(reservoir, curve.points(grids.phases), solver)
        network, shown = grids.fit(reservoir, curve, states, samples, solver.cutoff), states[: angles // 2]
        manifolds.append(Manifold(network, curve, shown, gains([network], shown, solver)[0]))
    return manifolds


def _driven(
    manifolds: list[Manifold],
    drives: tuple[Drive, Drive],
    solver: Solver,
    time_step: float,
    duration: float | None = None,
) -> list[Tables]:
    """The ring under its inputs, then the other curves under theirs."""
    parts = [
        tables
        for chosen, drive in zip([manifolds[:1], manifolds[1:]], drives, strict=True)
        for tables in driven(chosen, drive, duration or drive.duration, solver, time_step)
    ]
    return [labelled(tables, curve=index) for index, tables in enumerate(parts)]
