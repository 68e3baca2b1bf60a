"""Fig 9: the gains at which a sheet of each dimension is stable."""

import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.claims.fig09_phase_diagram import AT_REST, statements
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.spans import linear_grid


def run(settings: Settings, runs: pd.DataFrame, damped_runs: pd.DataFrame) -> Analysis:
    scales = settings.self_stabilised.output_gain, settings.self_stabilised.active_gain
    edges = pd.DataFrame(_edges(dimension, *scales) for dimension in linear_grid(settings.fig09.dimensions))
    spots = (
        runs.groupby(["model", "dimension", "gain", "upper_edge"])[["speed", "noise_ratio"]]
        .median()
        .reset_index()
    )
    spots["at_rest"] = spots["speed"] < AT_REST
    damped = damped_runs.iloc[0].copy()
    damped["noise_ratio"] = damped_runs["noise_ratio"].median()
    damped["active_gain"] = settings.fig09.spot_check.lower_active_gain
    frame = pd.DataFrame({"largest_gain": [settings.fig09.largest_gain]})
    return Analysis(
        {"edges": edges, "spots": spots, "frame": frame},
        statements(edges, spots.assign(active_gain=scales[1]), damped),
        {"spots.speed": Tolerance(relative=1, absolute=1e-6), "spots.noise_ratio": Tolerance(relative=0.1)},
    )


def _edges(dimension: float, output_gain: float, active_gain: float) -> dict[str, float]:
    gated = theory.gated_couplings(1 - dimension)
    stabilised = theory.self_stabilised_couplings(
        1 - dimension, output_gain=output_gain, active_gain=active_gain
    )
    return {
        "dimension": dimension,
        "gated_lower": theory.lower_edge(gated),
        "gated_upper": theory.upper_edge(gated),
        "self_stabilised_lower": theory.lower_edge(stabilised),
        "self_stabilised_upper": theory.upper_edge(stabilised),
    }
