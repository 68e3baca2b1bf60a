"""The slowest decay across the manifold, at points along three curves."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.representation import population_rate
from attractor_atlas.darshan.settings import Case, FigS06, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, gains, states_at
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS06, settings.solver
    base, parts = drawn_reservoir(streams, figure.neurons), []
    small = [drawn_reservoir(streams, settings.neurons, index) for index in range(figure.networks)]
    fits = {"drawn": figure.samples, "usual samples": settings.samples}
    for index, case in enumerate(figure.cases):
        curve = Curve(case.amplitude, case.symmetry, case.deformation)
        half = _along(base, case, {"drawn": figure.samples}, figure.stride, figure, solver)
        phases = np.concatenate([half["phase"], half["phase"] + np.pi])
        table = records.points_table(curve.points(phases), phase=phases, eigenvalue=2 * [*half["eigenvalue"]])
        tested = [
            _along(one, case, fits, 1, figure, solver).assign(network=at) for at, one in enumerate(small)
        ]
        tables = {
            "eigenvalues": table.drop(columns="angle"),
            "outlines": records.outline(curve),
            "tested": pd.concat(tested),
        }
        parts.append(labelled(tables, case=index, **vars(case)))
    return joined(parts)


def _along(
    base: Reservoir, case: Case, fits: dict[str, int], stride: int, figure: FigS06, solver: Solver
) -> pd.DataFrame:
    """On half of the curve, for each M: the second eigenvalue and the population rate at trained points."""
    curve, grids = Curve(case.amplitude, case.symmetry, case.deformation), Grids.of([*fits.values()])
    reservoir, cutoff = base.with_heterogeneity(case.heterogeneity), figure.cutoff or solver.cutoff
    states = states_at(reservoir, curve.points(grids.phases), solver, figure.tolerance)
    networks = [grids.fit(reservoir, curve, states, count, cutoff) for count in fits.values()]
    by_fit, rates = gains(networks, states[::stride], solver), population_rate(rate(states))
    rows = [
        (name, count, grids.phases[row], along[row // stride].transverse_eigenvalue(), rates[row])
        for (name, count), along in zip(fits.items(), by_fit, strict=True)
        for row in grids.rows[count]
        if row % stride == 0
    ]
    return pd.DataFrame(rows, columns=["fit", "samples", "phase", "eigenvalue", "population_rate"])
