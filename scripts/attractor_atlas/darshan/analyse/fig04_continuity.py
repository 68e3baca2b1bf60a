"""Fig 4: how a continuum of fixed points emerges as the number of trained points grows."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from attractor_atlas.darshan import theory
from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import refined
from attractor_atlas.darshan.claims.fig04_continuity import PANEL_E, statements
from attractor_atlas.darshan.claims.tolerances import (
    SENSITIVE,
)
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.aggregates import over_networks, root_mean_square
from attractor_atlas.pipeline.claims import Analysis, Tolerance

_GRID = ["heterogeneity", "samples"]
_DRIFT_TIMES = 200


def run(
    settings: Settings,
    sparse_errors: pd.DataFrame,
    approaches: pd.DataFrame,
    targets: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
    variances: pd.DataFrame,
    basin_errors: pd.DataFrame,
    marginal_eigenvalues: pd.DataFrame,
) -> Analysis:
    amplitude, figure = settings.amplitude, settings.fig04
    (timescale,) = ring_theory.over([settings.heterogeneity], theory.effective_timescale, amplitude)
    fine_errors = _interpolated(sparse_errors)
    drifts = _drifts(approaches, fine_errors, timescale, figure.sparse.duration)
    spectra = _spectra(variances, amplitude)

    by_network = marginal_eigenvalues.groupby([*_GRID, "network"], as_index=False)["eigenvalue"].mean()
    eigenvalues = over_networks(by_network, _GRID, "eigenvalue").merge(
        root_mean_square(marginal_eigenvalues, _GRID, "eigenvalue")
    )
    eigenvalues["theory"] = [
        ring_theory.over([level], theory.sampling_eigenvalue, amplitude, samples=count)[0]
        for level, count in eigenvalues[_GRID].itertuples(index=False)
    ]
    counts = eigenvalues["samples"].isin(figure.shown_sample_counts)
    eigenvalues["against_heterogeneity"] = counts
    eigenvalues["against_samples"] = eigenvalues["heterogeneity"].isin(figure.shown_heterogeneities)
    tables = {
        "sparse_errors": fine_errors,
        "approaches": approaches,
        "drifts": drifts,
        "targets": targets,
        "errors": errors,
        "runs": runs[[*_GRID, "run", "time", "angle"]],
        "spectra": spectra,
        "eigenvalues": eigenvalues,
        "theory": _theory(eigenvalues[counts], amplitude),
    }
    terms = _leading_terms(settings.heterogeneity, figure.heterogeneities, amplitude)
    claims = statements(
        errors, basin_errors, drifts, targets, spectra, marginal_eigenvalues, eigenvalues, terms
    )
    tolerances = dict.fromkeys(tables.keys() - {"theory", "targets"}, SENSITIVE)
    return Analysis(tables, claims, tolerances | {"sparse_errors": Tolerance(5e-3, 1e-6)})


def _interpolated(errors: pd.DataFrame) -> pd.DataFrame:
    fine = refined(errors["error"].to_numpy(), 16)
    return pd.DataFrame({"angle": 2 * np.pi * np.arange(len(fine)) / len(fine), "error": fine})


def _drifts(
    approaches: pd.DataFrame, errors: pd.DataFrame, timescale: float, duration: float
) -> pd.DataFrame:
    """Continues each simulated approach by Eq 4, in Euler steps of at most τ."""
    ends = approaches.groupby("run").last()
    times = np.linspace(ends["time"].max(), duration, _DRIFT_TIMES)
    steps = max(1, int(np.ceil(times[1] - times[0])))
    known, moves = errors["angle"].to_numpy(), errors["error"].to_numpy() * (times[1] - times[0]) / steps
    path: list[Array] = [ends["angle"].to_numpy()]
    for _ in times[1:]:
        angles = path[-1]
        for _ in range(steps):
            angles = angles + np.interp(angles, known, moves, period=2 * np.pi) / timescale
        path.append(angles)
    return pd.DataFrame(
        {
            "run": np.repeat(ends.index, len(times)),
            "time": np.tile(times, len(ends)),
            "angle": np.ravel(path, "F"),
        }
    )


def _spectra(variances: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    def share(level: float, amplitude: float, component: int) -> float:
        shares = theory.variance_explained(level, amplitude)
        return shares[component - 1] if component <= len(shares) else 0.0

    spectra = over_networks(variances, ["heterogeneity", "component"], "share")
    spectra["theory"] = [
        ring_theory.over([level], share, amplitude, component=component)[0]
        for level, component in zip(spectra["heterogeneity"], spectra["component"], strict=True)
    ]
    return spectra


def _theory(shown: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    levels = ring_theory.fine_grid([0.0, *shown["heterogeneity"]])
    rows = [
        (level, count, value)
        for count in shown["samples"].unique()
        for level, value in zip(
            levels,
            ring_theory.over(levels, theory.sampling_eigenvalue, amplitude, samples=count),
            strict=True,
        )
    ]
    return pd.DataFrame(rows, columns=[*_GRID, "eigenvalue"])


def _leading_terms(default: float, levels: Sequence[float], amplitude: float) -> pd.DataFrame:
    """Eq 6 over the exact Eq 76, at the default g and at these."""

    def ratio(level: float, amplitude: float, count: int) -> float:
        harmonics = theory.correlation_harmonics(level, amplitude)
        leading = -(count - 1) * harmonics[count - 1] / harmonics[1]
        exact = theory.sampling_eigenvalue(level, amplitude, count)
        return leading / theory.effective_timescale(level, amplitude) / exact if exact else np.nan

    rows = [
        (index == 0, value)
        for count in PANEL_E
        for index, value in enumerate(ring_theory.over([default, *levels], ratio, amplitude, count=count))
    ]
    return pd.DataFrame(rows, columns=["is_default", "ratio"])
