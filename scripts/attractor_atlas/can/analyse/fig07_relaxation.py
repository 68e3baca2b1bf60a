"""Fig 7: the distribution of relaxation times."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.can.claims.fig07_relaxation import statements
from attractor_atlas.can.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows

_QUANTILES = {"first_centile": 0.01, "median": 0.5, "ninth_decile": 0.9, "last_centile": 0.99}
_POINTS = 400


def run(settings: Settings, networks: pd.DataFrame, runs: pd.DataFrame) -> Analysis:
    relaxing = settings.fig07.relaxing
    times = np.geomspace(min(1, relaxing.duration / 10), relaxing.duration, _POINTS)
    # A capped run is known only to last longer than the cap.
    runs = runs.assign(time=runs["time"].where(runs["settled"], np.inf))
    checked = runs.dropna(subset="fine_time")
    fine = checked.assign(time=checked["fine_time"].where(checked["fine_settled"], np.inf))
    samples = [("all", relaxing.time_step, group) for _, group in runs.groupby("gain")]
    samples += [("settled", relaxing.time_step, group) for _, group in runs[runs["settled"]].groupby("gain")]
    if len(checked):
        samples += [
            ("check", relaxing.time_step, checked),
            ("fine", settings.fig07.step_check.time_step, fine),
        ]
    survival = pd.concat(
        _survival(group, times).assign(sample=name, time_step=step) for name, step, group in samples
    )
    summary = pd.DataFrame(_summary(group, rows(networks, gain=gain)) for gain, group in runs.groupby("gain"))

    # Chaotic runs end at other times on another CPU, which moves a statistic by less than its error.
    error = 1 / math.sqrt(summary["runs"].min())
    tolerances = {
        **dict.fromkeys(["survival.share", "survival.error", "summary.unsettled"], Tolerance(0, error / 4)),
        **{f"summary.{name}": Tolerance(relative=error) for name in _QUANTILES},
        **dict.fromkeys(["summary.last_centile", "summary.tail_ratio"], Tolerance(relative=10 * error)),
        **dict.fromkeys(["summary.short_ratio", "summary.sheet_share"], Tolerance(absolute=3 * error)),
        **{
            f"summary.{name}": Tolerance(relative=20 * error)
            for name in summary
            if "own_" in name or "static_" in name
        },
        "relative.share": Tolerance(absolute=error),
        "summary.redrawn": Tolerance(absolute=error),
    }
    distance = _distance(checked["time"].to_numpy(), fine["time"].to_numpy())
    tables = {"survival": survival, "summary": summary, "relative": _relative_survival(runs)}
    return Analysis(tables, statements(summary, distance, len(checked)), tolerances)


def _survival(runs: pd.DataFrame, times: Array) -> pd.DataFrame:
    """The share of runs that last longer than each time. Its error counts networks, not kicks."""
    by_network = pd.DataFrame(
        1 - _cumulative(own.to_numpy(), times) for _, own in runs.groupby("network")["time"]
    )
    columns = {"time": times, "share": by_network.mean(), "error": by_network.sem()}
    return pd.DataFrame({"gain": runs["gain"].iloc[0], **columns})


def _cumulative(sample: Array, times: Array) -> Array:
    return np.searchsorted(np.sort(sample), times, side="right") / len(sample)


def _summary(runs: pd.DataFrame, networks: pd.DataFrame) -> dict[str, float]:
    settled = runs.loc[runs["settled"], "time"]
    own, static = _over_own_median(runs, "time"), _over_own_median(runs, "static_bias_time")
    short = runs[runs["time"] <= settled.median()]
    return {
        "gain": runs["gain"].iloc[0],
        "runs": len(runs),
        "unsettled": 1 - runs["settled"].mean(),
        "redrawn": (networks["attempts"] > 1).mean(),
        "without_fixed_point": (~networks["has_fixed_point"]).sum(),
        **{name: settled.quantile(share) for name, share in _QUANTILES.items()},
        "tail_ratio": _tail_ratio(settled),
        "leaky_tail_ratio": _tail_ratio(runs["leaky_time"]),
        "short_ratio": (short["time"] / short["linear_time"]).median(),
        "sheet_share": networks["sheets"].sum() / len(runs),
        "own_tail_ratio": _tail_ratio(own),
        "own_range": own.quantile(0.99),
        "static_tail_ratio": _tail_ratio(runs["static_bias_time"]),
        "static_own_tail_ratio": _tail_ratio(static),
        "static_own_range": static.quantile(0.99),
    }


def _tail_ratio(times: pd.Series) -> float:
    median, decile, centile = times.quantile([0.5, 0.9, 0.99])
    return (centile - decile) / (decile - median) if decile > median else math.nan


def _over_own_median(runs: pd.DataFrame, column: str) -> pd.Series:
    """Each time to rest over the median of its network. Runs that do not settle are left out."""
    times = runs[column].replace(np.inf, np.nan)
    return (times / times.groupby(runs["network"]).transform("median")).replace(np.inf, np.nan).dropna()


def _relative_survival(runs: pd.DataFrame) -> pd.DataFrame:
    ratios, parts = np.geomspace(0.3, 30, _POINTS), []
    for gain, own in runs.groupby("gain"):
        for system, column in {"gated": "time", "static biases": "static_bias_time"}.items():
            sample = _over_own_median(own, column).to_numpy()
            shares = 1 - _cumulative(sample, ratios) if len(sample) else math.nan
            parts.append(pd.DataFrame({"gain": gain, "system": system, "ratio": ratios, "share": shares}))
    return pd.concat(parts)


def _distance(one: Array, other: Array) -> float:
    """That of Kolmogorov and Smirnov."""
    both = np.concatenate([one, other])
    return np.abs(_cumulative(one, both) - _cumulative(other, both)).max() if len(both) else math.nan
