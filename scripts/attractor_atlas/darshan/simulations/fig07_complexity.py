"""Whole spectra at γ = 0, and the outliers that Eq 93 predicts from K principal components."""

import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import AMPLITUDE, MANIFOLD
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, gains, states_at, trained
from attractor_atlas.darshan.stability import reduced_eigenvalues, spectrum
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_DIRECTIONS = {"amplitude": AMPLITUDE, "manifold": MANIFOLD}


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig07, settings.solver
    base, parts = drawn_reservoir(streams, settings.neurons), []
    for index, case in enumerate(figure.cases):
        curve = Curve(case.amplitude, case.symmetry, case.deformation)
        reservoir = base.with_heterogeneity(case.heterogeneity)
        network, states = trained(reservoir, curve, settings.samples, solver)
        targets, gain = (
            curve.points(half_phases(settings.samples)),
            gains([network], states[:1], solver)[0][0],
        )
        reduced = [
            records.eigenvalues(
                reduced_eigenvalues(network, states, targets, count, coordinate=axis, cutoff=solver.cutoff)
            ).assign(direction=direction, components=count)
            for direction, axis in _DIRECTIONS.items()
            for count in figure.components
        ]
        drawn = states_at(network, curve.points(half_phases(settings.angles)), solver, solver.rough_tolerance)
        summary = {"radius": gain.bulk_radius} | {
            f"{direction}_eigenvalue": gain.along(axis).rightmost() for direction, axis in _DIRECTIONS.items()
        }
        tables = {
            "cases": pd.DataFrame([vars(case) | summary]),
            "manifolds": records.manifold(curve, drawn),
            "outlines": records.outline(curve),
            "spectra": records.eigenvalues(spectrum(network, states[0])),
            "reduced": pd.concat(reduced),
        }
        parts.append(labelled(tables, case=index))
    return joined(parts)
