"""The eigenvalue along curves other than the ring, as they are sampled more densely."""

import pandas as pd

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.settings import Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, gains, states_at
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure = settings.figS05
    grids, parts = Grids.of(figure.sample_counts), []
    for network in range(figure.networks):
        base = drawn_reservoir(streams, settings.neurons, network)
        for index, family in enumerate(figure.families):
            reservoir = base.with_heterogeneity(family.heterogeneity)
            for deformation in family.deformations:
                curve = Curve(settings.amplitude, family.symmetry, deformation)
                tables = {
                    "eigenvalues": _eigenvalues(reservoir, curve, grids, settings.solver).assign(
                        network=network
                    )
                }
                if network == 0:
                    tables["outlines"] = records.outline(curve)
                labels = {"symmetry": family.symmetry, "heterogeneity": family.heterogeneity}
                parts.append(labelled(tables, family=index, deformation=deformation, **labels))
    return joined(parts)


def _eigenvalues(reservoir: Reservoir, curve: Curve, grids: Grids, solver: Solver) -> pd.DataFrame:
    states = states_at(reservoir, curve.points(grids.phases), solver)
    networks = [grids.fit(reservoir, curve, states, count, solver.cutoff) for count in grids.rows]
    rows = [
        (count, point, along[row].marginal_eigenvalue())
        for count, along in zip(grids.rows, gains(networks, states, solver), strict=True)
        for point, row in enumerate(grids.rows[count])
    ]
    return pd.DataFrame(rows, columns=["samples", "point", "eigenvalue"])
