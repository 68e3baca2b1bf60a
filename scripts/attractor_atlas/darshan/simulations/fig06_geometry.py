"""A manifold that collapses, and the amplitude eigenvalue across two families of curves."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.gain import AMPLITUDE, open_loop_gains
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.open_loop import NotSettledError
from attractor_atlas.darshan.representation import principal_axes, whole_manifold
from attractor_atlas.darshan.settings import Collapse, HeterogeneitySweep, Settings, Solver
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import (
    Grids,
    drawn_reservoir,
    gains,
    states_at,
    states_with_effort,
    trained,
)
from attractor_atlas.darshan.stability import reduced_eigenvalues
from attractor_atlas.darshan.training import Trained, fit_readout
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig06, settings.solver
    base, shape = drawn_reservoir(streams, figure.neurons), figure.collapse.shape
    curve = Curve(settings.amplitude, shape.symmetry, shape.deformation)
    fragile = trained(base.with_heterogeneity(settings.heterogeneity), curve, settings.samples, solver)
    snapshots = _snapshots(fragile, figure.collapse, settings.time_step, streams.own("noise"))
    parts: list[Tables] = [{"snapshots": snapshots, "fragile_outline": records.outline(curve)}]
    for index in range(figure.sweep.networks):
        small = drawn_reservoir(streams, settings.neurons, index)
        swept = _against_heterogeneity(
            small, curve.points(half_phases(settings.samples)), figure.sweep, solver
        )
        parts.append({"swept": swept.assign(network=index)})

    for index, family in enumerate(progress(figure.families, "darshan fig06")):
        reservoir = base.with_heterogeneity(family.heterogeneity)
        curves = [Curve(settings.amplitude, family.symmetry, depth) for depth in family.deformations]
        counts = {"eigenvalues": settings.samples}
        if index == len(figure.families) - 1:  # the most complex, whose stability depends on M
            counts["compared"] = settings.compared_samples
        by_name = _eigenvalues(reservoir, curves, counts, figure.components, solver)
        for at, curve in enumerate(curves):
            tables = {name: by_name[name][at] for name in counts} | {"outlines": records.outline(curve)}
            labels = {"symmetry": family.symmetry, "heterogeneity": family.heterogeneity}
            parts.append(labelled(tables, family=index, deformation=curve.deformation, **labels))
    return joined(parts)


def _eigenvalues(
    reservoir: Reservoir,
    curves: list[Curve],
    counts: dict[str, int],
    components: Sequence[int],
    solver: Solver,
) -> dict[str, list[pd.DataFrame]]:
    """For each M and curve, the amplitude eigenvalue at γ = 0, and what Eq 93 predicts from each K."""
    grids, cutoff = Grids.of([*counts.values()]), solver.cutoff
    targets = [curve.points(grids.phases) for curve in curves]
    settled = np.split(states_at(reservoir, np.vstack(targets), solver), len(curves))
    fits = [
        (name, states[grids.rows[count]], points[grids.rows[count]])
        for name, count in counts.items()
        for states, points in zip(settled, targets, strict=True)
    ]
    networks = [reservoir.closed(fit_readout(states, points, cutoff=cutoff)) for _, states, points in fits]
    tables: dict[str, list[pd.DataFrame]] = {name: [] for name in counts}
    # Every curve passes through (A, 0), so all these networks share the state there.
    for (name, states, points), (gain,) in zip(fits, gains(networks, settled[0][:1], solver), strict=True):
        predicted = [
            reduced_eigenvalues(reservoir, states, points, count, coordinate=AMPLITUDE, cutoff=cutoff)[0].real
            for count in components
        ]
        whole = {"full": gain.along(AMPLITUDE).rightmost(), "bulk_edge": gain.bulk_radius - 1}
        tables[name].append(pd.DataFrame({"components": components, "predicted": predicted, **whole}))
    return tables


def _against_heterogeneity(
    base: Reservoir, targets: Array, sweep: HeterogeneitySweep, solver: Solver
) -> pd.DataFrame:
    """The amplitude eigenvalue at γ = 0; NaN where the open loop is unstable or nearly so."""
    rows = []
    for level in sweep.heterogeneities:
        reservoir, eigenvalue = base.with_heterogeneity(level), np.nan
        states, residuals = states_with_effort(reservoir, targets, solver, sweep.effort)
        if residuals.max() <= sweep.effort.accepted_residual:
            readout = fit_readout(states, targets, cutoff=solver.cutoff)
            limits = {"tolerance": solver.gain_tolerance, "max_steps": solver.max_steps}
            with suppress(NotSettledError):
                (gain,) = open_loop_gains(reservoir, states[:1], readout, **limits)
                eigenvalue = gain.along(AMPLITUDE).rightmost()
        rows.append((level, residuals.max(), eigenvalue))
    return pd.DataFrame(rows, columns=["heterogeneity", "residual", "eigenvalue"])


def _snapshots(
    fragile: Trained, collapse: Collapse, time_step: float, rng: np.random.Generator
) -> pd.DataFrame:
    network, on_manifold = fragile
    axes = principal_axes(whole_manifold(rate(on_manifold)))
    starts = on_manifold + collapse.noise * rng.standard_normal(on_manifold.shape)
    midway = simulate(network, starts, duration=collapse.midway, time_step=time_step).final_states
    end = simulate(network, midway, duration=collapse.duration - collapse.midway, time_step=time_step)
    tables = []
    for time, states in [
        (0.0, on_manifold),
        (collapse.midway, midway),
        (collapse.duration, end.final_states),
    ]:
        whole = whole_manifold(states)
        scores = dict(zip(records.COMPONENTS, (rate(whole) @ axes).T, strict=True))
        table = records.points_table(network.decode(whole), time=time, start=np.arange(len(whole)), **scores)
        tables.append(table.drop(columns="angle"))
    return pd.concat(tables)
