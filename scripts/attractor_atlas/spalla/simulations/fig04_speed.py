"""The network at the width that Eq 13 predicts: its speed at each asymmetry, and its bump at rest."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.spans import linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.characteristic import solve
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import symmetric_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.network import recurrent_input
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import cued_run, motion


@explained(NoBumpError, "spalla.fig04")
def run(settings: Settings) -> Tables:
    figure = settings.fig04
    lattice, records = Lattice(figure.neurons, figure.length), []
    for asymmetry in figure.simulated_asymmetries:
        root = solve(figure.gain, asymmetry)
        history = cued_run(lattice, asymmetry, 2 * root.half_width / figure.length, settings.steps)
        records.append((asymmetry, abs(root.shift), motion(lattice, history[settings.transient :])["speed"]))

    least_asymmetric = solve(figure.gain, (10 ** linear_grid(figure.log_asymmetries))[0])
    rates = cued_run(lattice, 0, 2 * least_asymmetric.half_width / figure.length, settings.steps)[-1]
    field = recurrent_input(symmetric_kernel(lattice), None)(rates) * lattice.length / lattice.side
    return {
        "speeds": pd.DataFrame(records, columns=["asymmetry", "theory", "network"]),
        "static_bump": pd.DataFrame({"rate": rates, "field": field}),
    }
