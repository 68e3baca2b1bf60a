"""The slowest decay across the manifold, at points along three curves."""

import numpy as np

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.representation import whole_manifold
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, gains, states_at
from attractor_atlas.darshan.training import fit_readout
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.figS06, settings.solver
    base, phases, parts = drawn_reservoir(streams, figure.neurons), half_phases(figure.samples), []
    chosen = slice(None, None, figure.stride)
    for index, case in enumerate(figure.cases):
        curve = Curve(case.amplitude, case.symmetry, case.deformation)
        reservoir, targets = base.with_heterogeneity(case.heterogeneity), curve.points(phases)
        states = states_at(reservoir, targets, solver, figure.tolerance)
        network = reservoir.closed(fit_readout(states, targets, cutoff=figure.cutoff))
        values = [gain.transverse_eigenvalue() for gain in gains([network], states[chosen], solver)[0]]
        whole = np.concatenate([phases[chosen], phases[chosen] + np.pi])
        table = records.points_table(whole_manifold(targets[chosen]), phase=whole, eigenvalue=2 * values)
        tables = {"eigenvalues": table.drop(columns="angle"), "outlines": records.outline(curve)}
        parts.append(labelled(tables, case=index, **vars(case)))
    return joined(parts)
