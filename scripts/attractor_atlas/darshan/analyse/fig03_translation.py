"""Fig 3: the velocity under an input against Eq 4, and the effective timescale."""

import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import velocity_errors
from attractor_atlas.darshan.claims.fig03_translation import statements
from attractor_atlas.darshan.claims.tolerances import ENSEMBLE, RESIDUAL, SENSITIVE
from attractor_atlas.darshan.claims.words import CODE_M, PRINTED_M
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings,
    responses: pd.DataFrame,
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    turns: pd.DataFrame,
    tested_profiles: pd.DataFrame,
    tested_runs: pd.DataFrame,
    tested_predictions: pd.DataFrame,
    compared_profiles: pd.DataFrame,
    compared_runs: pd.DataFrame,
    compared_predictions: pd.DataFrame,
) -> Analysis:
    timescales = _timescales(responses, settings.ensemble.baseline_heterogeneity)
    theory = pd.DataFrame({"heterogeneity": ring_theory.fine_grid(timescales["heterogeneity"])})
    for table in (timescales, theory):
        for column, as_printed in [("corrected", False), ("printed", True)]:
            table[column] = ring_theory.over(
                table["heterogeneity"], effective_timescale, settings.amplitude, as_printed=as_printed
            )
    tables = {
        "profiles": profiles,
        "runs": runs.assign(settled=runs["time"] >= settings.fig03.transient),
        "cues": cues,
        "predictions": predictions,
        "turns": turns[["heterogeneity", "onset", "time", "angle"]],
        "timescales": timescales,
        "theory": theory,
    }
    keys, transient = ["network", "curve"], settings.fig03.transient
    errors = {
        PRINTED_M: velocity_errors(tested_runs, tested_predictions, keys, transient),
        CODE_M: velocity_errors(compared_runs, compared_predictions, keys, transient),
    }
    drawn = velocity_errors(runs, predictions, ["curve"], transient)
    along = {PRINTED_M: tested_profiles, CODE_M: compared_profiles}
    claims = statements(timescales, responses, drawn, errors, along)
    tolerances = dict.fromkeys(tables.keys() - {"theory"}, SENSITIVE) | {"timescales.residual": RESIDUAL}
    return Analysis(tables, claims, tolerances | {"timescales": ENSEMBLE})


def _timescales(responses: pd.DataFrame, baseline: float) -> pd.DataFrame:
    """τ_eff as the inverse of the mean velocity, each network's taken relative to its own at g ≈ 0."""
    reference = rows(responses, heterogeneity=baseline).set_index("network")["mobility"]
    relative = responses.assign(velocity=responses["mobility"] / responses["network"].map(reference))
    velocities = over_networks(relative, ["heterogeneity"], "velocity")
    return velocities[["heterogeneity", "networks"]].assign(
        timescale=1 / velocities["mean"],
        standard_error=velocities["standard_error"] / velocities["mean"] ** 2,
        residual=responses[responses["settled"]]
        .groupby("heterogeneity")["residual"]
        .max()
        .reindex(velocities["heterogeneity"])
        .to_numpy(),
    )
