"""Inputs to manifolds that attract weakly, and how that attraction depends on M and the cutoff."""

import pandas as pd

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.settings import Drive, Settings, Solver
from attractor_atlas.darshan.simulations.driven import Manifold, driven
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, gains, states_at
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS04, settings.solver
    reservoir = drawn_reservoir(streams, figure.neurons, heterogeneity=settings.heterogeneity)
    grids = Grids.of([figure.samples, settings.samples])
    cutoff = figure.cutoff or solver.cutoff
    fits = {
        "drawn": (figure.samples, cutoff),
        "usual samples": (settings.samples, cutoff),
        "compared cutoff": (figure.samples, figure.compared_cutoff),
    }
    manifolds, attractions = [], []
    for shape in figure.shapes:
        curve = Curve(settings.amplitude, shape.symmetry, shape.deformation)
        states = states_at(reservoir, curve.points(grids.phases), solver, figure.tolerance)
        networks = [grids.fit(reservoir, curve, states, *fit) for fit in fits.values()]
        by_fit = gains(networks, states, solver)
        largest = [
            (name, count, least, max(along[row].transverse_eigenvalue() for row in grids.rows[count]))
            for (name, (count, least)), along in zip(fits.items(), by_fit, strict=True)
        ]
        table = pd.DataFrame(largest, columns=["fit", "samples", "cutoff", "eigenvalue"])
        attractions.append(table.assign(**vars(shape)))
        drawn = slice(figure.samples // 2)
        manifolds.append(Manifold(networks[0], curve, states[drawn], by_fit[0][drawn]))
    parts = driven(manifolds, figure.drive, figure.drive.duration, solver, settings.time_step)
    parts = [labelled({**tables, "attraction": attractions[at]}, curve=at) for at, tables in enumerate(parts)]
    curves = [manifold.curve for manifold in manifolds]
    for index in range(figure.networks):
        small = drawn_reservoir(streams, settings.neurons, index, heterogeneity=settings.heterogeneity)
        printed = [_manifold(small, curve, settings.samples, cutoff, solver) for curve in curves]
        tested = _tested(printed, figure.drive, solver, settings.time_step)
        parts += [labelled(tables, curve=at, network=index) for at, tables in enumerate(tested)]
    return joined(parts)


def _manifold(reservoir: Reservoir, curve: Curve, samples: int, cutoff: float, solver: Solver) -> Manifold:
    """With its states and gains at the trained points."""
    grids = Grids.of([samples])
    states = states_at(reservoir, curve.points(grids.phases), solver)
    network = grids.fit(reservoir, curve, states, samples, cutoff)
    return Manifold(network, curve, states, gains([network], states, solver)[0])


def _tested(manifolds: list[Manifold], drive: Drive, solver: Solver, time_step: float) -> list[Tables]:
    return [
        {
            "tested_runs": tables["runs"],
            "tested_predictions": tables["predictions"],
            "tested_attraction": pd.DataFrame(
                {"eigenvalue": [max(gain.transverse_eigenvalue() for gain in manifold.half_gains)]}
            ),
        }
        for manifold, tables in zip(
            manifolds, driven(manifolds, drive, drive.duration, solver, time_step), strict=True
        )
    ]
