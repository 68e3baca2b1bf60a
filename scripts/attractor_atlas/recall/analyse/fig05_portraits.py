"""Fig 5: each model's attractor, and the errors that it predicts against those of the task."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.recall.analyse.summaries import with_own
from attractor_atlas.recall.claims.fig05_portraits import findings

# In single precision, another CPU can send a state near a gate's wall or a basin's edge the other way.
_TOLERANCES = {
    "attractors": Tolerance(relative=0.1),
    "flows": Tolerance(relative=0.05, absolute=0.05),
    "predictions": Tolerance(relative=0.1),
}


def run(
    attractors: pd.DataFrame,
    flows: pd.DataFrame,
    predictions: pd.DataFrame,
    own_attractors: pd.DataFrame,
    own_flows: pd.DataFrame,
    own_predictions: pd.DataFrame,
) -> Analysis:
    attractors, predictions = with_own(attractors, own_attractors), with_own(predictions, own_predictions)
    tables = {"attractors": attractors, "flows": with_own(flows, own_flows), "predictions": predictions}
    return Analysis(tables, findings(attractors, predictions), _TOLERANCES)
