"""Fig 5: heterogeneity damps the amplitude, until the bulk becomes the slowest direction."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.claims.fig05_convergence import DELAY, statements
from attractor_atlas.darshan.claims.tolerances import RESIDUAL, SENSITIVE, SINGLE
from attractor_atlas.darshan.curves import half_phases
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import amplitude_eigenvalue, bulk_radius
from attractor_atlas.darshan.transfer import slope
from attractor_atlas.darshan.untrained import bump_overlap
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis


def run(
    settings: Settings, amplitudes: pd.DataFrame, spectra: pd.DataFrame, second_eigenvalues: pd.DataFrame
) -> Analysis:
    means = over_networks(second_eigenvalues, ["heterogeneity"], "eigenvalue")
    residuals = second_eigenvalues[second_eigenvalues["settled"]].groupby("heterogeneity")["residual"].max()
    means["residual"] = means["heterogeneity"].map(residuals)
    predicted = _theory(means["heterogeneity"].to_numpy(), settings.amplitude)
    means["theory"] = predicted[["amplitude", "population"]].max(axis=1)
    tables = {
        "amplitudes": amplitudes.assign(pulse_time=settings.fig05.perturbation.pulse_time),
        "spectra": spectra,
        "eigenvalues": means,
        "theory": _theory(ring_theory.fine_grid(means["heterogeneity"]), settings.amplitude),
    }
    claims = statements(
        _responses(amplitudes, settings.fig05.perturbation.pulse_time, settings.amplitude),
        means.assign(is_bulk=predicted["population"] > predicted["amplitude"]),
        second_eigenvalues,
        _eq101(settings.amplitude),
    )
    tolerances = {"amplitudes": SINGLE, "spectra": SENSITIVE, "eigenvalues": SENSITIVE}
    return Analysis(tables, claims, tolerances | {"eigenvalues.residual": RESIDUAL})


def _theory(levels: np.ndarray, amplitude: float) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "heterogeneity": levels,
            "amplitude": ring_theory.over(levels, amplitude_eigenvalue, amplitude),
            "population": [bulk_radius(level, amplitude) - 1 for level in levels],
        }
    )


def _responses(amplitudes: pd.DataFrame, pulse_time: float, amplitude: float) -> pd.DataFrame:
    """At each g: the share of the pulse that remains, its rate of decay, Λ_ρ, and the SD under noise."""
    rows = []
    for level, trace in amplitudes.groupby("heterogeneity"):
        rest, peak, later = np.interp([0, pulse_time, pulse_time + DELAY], trace["time"], trace["pulsed"])
        rows.append((level, (later - rest) / (peak - rest), trace["noisy"].std()))
    table = pd.DataFrame(rows, columns=["heterogeneity", "remainder", "deviation"])
    return table.assign(
        rate=np.log(table["remainder"].abs()) / DELAY,
        theory=ring_theory.over(table["heterogeneity"], amplitude_eigenvalue, amplitude),
    )


def _eq101(amplitude: float) -> float:
    """λ = w ⟨φ′⟩ − 2, where w = A/m₁."""
    slopes = slope(amplitude * np.cos(half_phases(256)))
    return float(amplitude / bump_overlap(amplitude) * slopes.mean() - 2)
