"""Inputs to manifolds that attract weakly, and how that attraction depends on M and the cutoff."""

import pandas as pd

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations.driven import driven
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, gains, states_at
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS04, settings.solver
    reservoir = drawn_reservoir(streams, figure.neurons, heterogeneity=settings.heterogeneity)
    grids = Grids.of([figure.samples, settings.samples])
    fits = {
        "drawn": (figure.samples, figure.cutoff),
        "usual cutoff": (figure.samples, solver.cutoff),
        "usual samples": (settings.samples, solver.cutoff),
    }
    parts = []
    for index, shape in enumerate(figure.shapes):
        curve = Curve(settings.amplitude, shape.symmetry, shape.deformation)
        states = states_at(reservoir, curve.points(grids.phases), solver, figure.tolerance)
        networks = [grids.fit(reservoir, curve, states, *fit) for fit in fits.values()]
        by_fit = gains(networks, states, solver)
        largest = [
            (name, count, cutoff, max(along[row].transverse_eigenvalue() for row in grids.rows[count]))
            for (name, (count, cutoff)), along in zip(fits.items(), by_fit, strict=True)
        ]
        drawn = slice(figure.samples // 2)
        tables = driven(
            networks[0], curve, states[drawn], by_fit[0][drawn], figure.drive, solver, settings.time_step
        )
        tables["attraction"] = pd.DataFrame(largest, columns=["fit", "samples", "cutoff", "eigenvalue"])
        parts.append(labelled(tables, curve=index, symmetry=curve.symmetry, deformation=curve.deformation))
    return joined(parts)
