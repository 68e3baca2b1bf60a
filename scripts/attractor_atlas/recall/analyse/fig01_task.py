"""Fig 1: each mechanism at work."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.recall.analyse.summaries import with_own

_FULL_SCALE = 0.97  # the quantile that becomes 1, so that a few very high rates do not hide the rest


def run(
    activity: pd.DataFrame, decoded: pd.DataFrame, own_activity: pd.DataFrame, own_decoded: pd.DataFrame
) -> Analysis:
    activity, decoded = with_own(activity, own_activity), with_own(decoded, own_decoded)
    scales = activity["deviation"].abs().groupby(activity["model"]).transform("quantile", _FULL_SCALE)
    tables = {"activity": activity.assign(deviation=activity["deviation"] / scales), "decoded": decoded}
    tolerances = {
        "activity.deviation": Tolerance(absolute=0.03),
        "decoded.error_degrees": Tolerance(absolute=1),
    }
    return Analysis(tables, tolerances=tolerances)
