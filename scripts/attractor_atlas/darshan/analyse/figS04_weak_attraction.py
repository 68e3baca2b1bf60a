"""Fig S4: where the amplitude attracts weakly, transitions leave the manifold."""

import pandas as pd

from attractor_atlas.darshan.analyse.measures import velocity_errors
from attractor_atlas.darshan.claims.figS04_weak_attraction import DRAWN, PRINTED, statements
from attractor_atlas.darshan.claims.tolerances import NEAR_CUTOFF
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis


def run(
    settings: Settings,
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    attraction: pd.DataFrame,
    tested_runs: pd.DataFrame,
    tested_predictions: pd.DataFrame,
    tested_attraction: pd.DataFrame,
) -> Analysis:
    transient = settings.figS04.transient
    tables = {
        "profiles": profiles,
        "runs": runs.assign(settled=runs["time"] >= transient),
        "cues": cues,
        "predictions": predictions,
        "attraction": attraction,
    }
    departures = [
        _departures(runs.assign(network=0), predictions.assign(network=0), transient).assign(reading=DRAWN),
        _departures(tested_runs, tested_predictions, transient).assign(reading=PRINTED),
    ]
    claims = statements(attraction, tested_attraction, pd.concat(departures))
    return Analysis(tables, claims, dict.fromkeys(tables.keys() - {"cues"}, NEAR_CUTOFF))


def _departures(runs: pd.DataFrame, predictions: pd.DataFrame, transient: float) -> pd.DataFrame:
    """For each curve, the medians over networks of the largest distance from it and of Eq 4's error."""
    keys = ["network", "curve"]
    errors = velocity_errors(runs, predictions, keys, transient)["velocity"].groupby("curve").median()
    distances = runs.groupby(keys)["distance"].max().groupby("curve").median().reset_index()
    return distances.assign(error=distances["curve"].map(errors))
