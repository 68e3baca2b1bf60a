"""From retrieval runs to probabilities and critical loads, for Figs 10 and 11."""

import numpy as np
import pandas as pd


def transitions(runs: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Where retrieval fails, for each value of the columns `by`.

    `critical_load` is p_c, the load after the last at which any run is `retrieved`; it `is_censored` if that
    was the highest load. `half_load`, the area under the probability, is the middle of the transition and
    far less noisy. Its `half_load_error` is the standard error over networks.
    """
    records = []
    for values, group in runs.groupby(by):
        outcomes = group.pivot(index="network", columns="load", values="retrieved")
        loads, retrieved = outcomes.columns.to_numpy(), outcomes.to_numpy(float)
        after_last = max(np.flatnonzero(retrieved.any(axis=0)), default=-1) + 1
        # The area under straight lines between the loads, from probability 1 at no load.
        gaps = np.diff(loads, prepend=0)
        following = np.append(gaps[1:], gaps[-1])
        halves = gaps[0] / 2 + retrieved @ (gaps + following) / 2
        error = halves.std(ddof=1) / np.sqrt(len(halves)) if len(halves) > 1 else 0.0
        critical = loads[min(after_last, len(loads) - 1)]
        records.append((*values, critical, after_last == len(loads), halves.mean(), error))
    return pd.DataFrame(
        records, columns=[*by, "critical_load", "is_censored", "half_load", "half_load_error"]
    )
