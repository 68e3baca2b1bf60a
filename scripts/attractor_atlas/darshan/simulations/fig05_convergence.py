"""Perturbations of the ring's amplitude, and the eigenvalues that damp them."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.gain import bulk_radius
from attractor_atlas.darshan.settings import Perturbation, Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import drawn_reservoir, states_with_effort, trained
from attractor_atlas.darshan.stability import rightmost_eigenvalues, spectrum
from attractor_atlas.darshan.training import Trained, fit_readout
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.parts import joined
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    figure, solver = settings.fig05, settings.solver
    ring = Curve(settings.amplitude)
    base = drawn_reservoir(streams, settings.neurons)
    parts = []
    for level in figure.perturbation.heterogeneities:
        result = trained(base.with_heterogeneity(level), ring, settings.samples, solver)
        table = _perturbed(result, figure.perturbation, streams.own("noise"))
        parts.append({"amplitudes": table.assign(heterogeneity=level)})
    for level in figure.spectrum_heterogeneities:
        network, states = trained(base.with_heterogeneity(level), ring, settings.samples, solver)
        table = records.eigenvalues(spectrum(network, states[0]))
        parts.append(
            {"spectra": table.assign(heterogeneity=level, radius=bulk_radius(network, states[:1])[0])}
        )

    targets, rows = ring.points(half_phases(settings.samples)), []
    for index in progress(range(figure.networks), "darshan fig05"):
        base = drawn_reservoir(streams, settings.neurons, index)
        for level in figure.heterogeneities:
            reservoir, second = base.with_heterogeneity(level), np.nan
            states, residuals = states_with_effort(reservoir, targets, solver, figure.effort)
            if settled := residuals.max() <= figure.effort.accepted_residual:
                network = reservoir.closed(fit_readout(states, targets, cutoff=solver.cutoff))
                second = rightmost_eigenvalues(network, states[0])[1].real
            rows.append((index, level, residuals.max(), settled, second))
    columns = ["network", "heterogeneity", "residual", "settled", "eigenvalue"]
    return joined([*parts, {"second_eigenvalues": pd.DataFrame(rows, columns=columns)}])


def _perturbed(ring: Trained, perturbation: Perturbation, rng: np.random.Generator) -> pd.DataFrame:
    """|z| after one kick along the first column of W_fb, and under noise that is the same for every g."""
    duration, time_step = perturbation.duration, perturbation.time_step
    kick = np.zeros((step_count(duration, time_step), 1, 2))
    kick[step_count(perturbation.pulse_time, time_step) - 1, 0, 0] = perturbation.pulse / time_step
    network, start = ring.network, ring.states[:1]
    pulsed = simulate(network, start, duration=duration, time_step=time_step, inputs=kick)
    noisy = simulate(
        network, start, duration=duration, time_step=time_step, noise=perturbation.noise, rng=rng
    )
    sizes = [np.linalg.norm(run.outputs[:, 0], axis=1) for run in (pulsed, noisy)]
    return pd.DataFrame({"time": pulsed.times, "pulsed": sizes[0], "noisy": sizes[1]})
