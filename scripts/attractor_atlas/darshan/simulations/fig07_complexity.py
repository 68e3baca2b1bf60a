"""Whole spectra at γ = 0, and the outliers that Eq 93 predicts from K principal components."""

from collections.abc import Sequence

import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import AMPLITUDE, MANIFOLD
from attractor_atlas.darshan.settings import Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, gains, states_at, trained
from attractor_atlas.darshan.stability import reduced_eigenvalues, spectrum
from attractor_atlas.darshan.training import Trained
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
        summary, reduced = _outliers(Trained(network, states), curve, figure.components, solver)
        denser = trained(reservoir, curve, settings.compared_samples, solver)
        compared_summary, compared = _outliers(denser, curve, figure.components, solver)
        drawn = states_at(network, curve.points(half_phases(settings.angles)), solver, solver.rough_tolerance)
        tables = {
            "cases": pd.DataFrame([vars(case) | summary]),
            "manifolds": records.manifold(curve, drawn),
            "outlines": records.outline(curve),
            "spectra": records.eigenvalues(spectrum(network, states[0])),
            "reduced": reduced,
            "compared_cases": pd.DataFrame([compared_summary]),
            "compared_reduced": compared,
        }
        parts.append(labelled(tables, case=index))
    return joined(parts)


def _outliers(
    result: Trained, curve: Curve, components: Sequence[int], solver: Solver
) -> tuple[dict[str, float], pd.DataFrame]:
    """The bulk's radius with the rightmost eigenvalue in each direction, and the eigenvalues of Eq 93."""
    network, states = result
    targets, gain = curve.points(half_phases(2 * len(states))), gains([network], states[:1], solver)[0][0]
    reduced = [
        records.eigenvalues(
            reduced_eigenvalues(network, states, targets, count, coordinate=axis, cutoff=solver.cutoff)
        ).assign(direction=direction, components=count)
        for direction, axis in _DIRECTIONS.items()
        for count in components
    ]
    summary = {f"{name}_eigenvalue": gain.along(axis).rightmost() for name, axis in _DIRECTIONS.items()}
    return {"radius": gain.bulk_radius} | summary, pd.concat(reduced)
