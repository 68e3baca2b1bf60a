"""From retrieval runs to probabilities and critical loads, for Figs 10 and 11."""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array


def transitions(runs: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Where retrieval fails, for each value of the columns `by`.

    `last_load` is the last at which any run is `retrieved`, or 0. `critical_load` is p_c, the load after it;
    it `is_censored` if there is none, and is then the highest load. `half_load`, the area under the
    probability, is the middle of the transition and far less noisy; `half_load_error` is its standard error
    over networks. If the middle is `beyond` the loads, `above` or `below` them, `half_load` is only a bound
    and has no error.
    """
    records = []
    for values, group in runs.groupby(by):
        outcomes = group.pivot(index="network", columns="load", values="retrieved")
        loads, retrieved = outcomes.columns.to_numpy(), outcomes.to_numpy(float)
        after_last = max(np.flatnonzero(retrieved.any(axis=0)), default=-1) + 1
        record = {
            "critical_load": loads[min(after_last, len(loads) - 1)],
            "is_censored": after_last == len(loads),
            "last_load": loads[after_last - 1] if after_last else 0,
        }
        records.append(dict(zip(by, values, strict=True)) | record | _middle(loads, retrieved))
    return pd.DataFrame(records)


def _middle(loads: Array, retrieved: Array) -> dict[str, float | str]:
    first, last = retrieved[:, [0, -1]].mean(axis=0)
    if last >= 0.5:
        return {"half_load": float(loads[-1]), "half_load_error": np.nan, "beyond": "above"}
    if first < 0.5:
        return {"half_load": float(loads[0]), "half_load_error": np.nan, "beyond": "below"}
    # The area under straight lines between the loads, from probability 1 a step before the first.
    gaps = np.diff(loads)
    before, after = np.append(min(loads[0], gaps[0]), gaps), np.append(gaps, gaps[-1])
    halves = loads[0] - before[0] / 2 + retrieved @ (before + after) / 2
    error = halves.std(ddof=1) / np.sqrt(len(halves)) if len(halves) > 1 else np.nan
    return {"half_load": halves.mean(), "half_load_error": error, "beyond": ""}


def measurable(middles: pd.DataFrame) -> pd.DataFrame:
    """For claims: every load is NaN if a transition lies above the loads, or far below them.

    One that lies below a load of one or two maps counts at that load.
    """
    is_bound = middles["beyond"] != ""
    is_far = (middles["beyond"] == "above") | (is_bound & (middles["half_load"] > 2))
    if is_bound.all() or is_far.any():
        return middles.assign(half_load=np.nan, critical_load=np.nan, last_load=np.nan)
    return middles
