"""Fig 1: memory in the symmetric and the trained ring, and the diversity of tuning."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.claims.fig01_rings import statements
from attractor_atlas.darshan.claims.tolerances import SENSITIVE, SINGLE
from attractor_atlas.darshan.curves import half_phases
from attractor_atlas.darshan.representation import first_harmonics, whole_manifold
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import input_variance, selectivity_deviation
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.streams import Streams


def run(
    settings: Settings,
    streams: Streams,
    weights: pd.DataFrame,
    manifolds: pd.DataFrame,
    tuning: pd.DataFrame,
    held: pd.DataFrame,
    cued: pd.DataFrame,
    periods: pd.DataFrame,
    deviations: pd.DataFrame,
    selectivities: pd.DataFrame,
    untrained_held: pd.DataFrame,
) -> Analysis:
    def predicted(level: float, amplitude: float) -> float:  # the same draws at every g
        return selectivity_deviation(streams.own(), level, amplitude, draws=settings.fig01.theory_draws)

    diversity = over_networks(deviations, ["heterogeneity"], "deviation")
    diversity["theory"] = ring_theory.over(diversity["heterogeneity"], predicted, settings.amplitude)
    diversity["printed"] = ring_theory.over(diversity["heterogeneity"], _eq53_as_printed, settings.amplitude)
    tables = {
        "weights": weights,
        "manifolds": manifolds,
        "tuning": tuning,
        "held": held[["model", "run", "time", "angle"]],
        "cued": cued[["model", "time", "angle"]],
        "periods": periods,
        "selectivities": selectivities[selectivities["settled"]].drop(columns="settled"),
        "diversity": diversity,
    }
    turning = _turning(rows(cued, model="symmetric"), rows(periods, model="symmetric"), settings)
    claims = statements(held, untrained_held, cued, periods, turning, diversity)
    return Analysis(tables, claims, dict.fromkeys(tables, SINGLE) | {"diversity": SENSITIVE})


def _eq53_as_printed(level: float, amplitude: float) -> float:
    """With the modulus outside the Gaussian average, which only rescales the argument of φ."""
    phases = half_phases(64)
    inputs = amplitude * np.cos(phases[:, None] - phases) / np.sqrt(1 + input_variance(level, amplitude))
    return float(np.abs(first_harmonics(whole_manifold(rate(inputs)))).std())


def _turning(cued: pd.DataFrame, periods: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    """The velocity during each cue, and Eq 100, in which w m₁ = A."""
    speed, parts = settings.fig01.strength / settings.amplitude, []
    for period in periods.itertuples():
        during = cued[cued["time"].between(period.onset, period.offset, inclusive="neither")]
        parts.append(during.assign(theory=speed * np.sin(period.angle - during["angle"])))
    return pd.concat(parts)
