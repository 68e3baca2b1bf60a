"""Fig 7: the distribution of relaxation times."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import rows

_QUANTILES = {"first_centile": 0.01, "median": 0.5, "ninth_decile": 0.9, "last_centile": 0.99}
_EXPONENTIAL_TAIL = math.log(10) / math.log(5)
_POINTS = 400


def run(settings: Settings, networks: pd.DataFrame, runs: pd.DataFrame) -> Analysis:
    relaxing = settings.fig07.relaxing
    times = np.geomspace(min(1, relaxing.duration / 10), relaxing.duration, _POINTS)
    # A capped run is known only to last longer than the cap.
    runs = runs.assign(time=runs["time"].where(runs["settled"], np.inf))
    checked = runs.dropna(subset="fine_time")
    fine = checked.assign(time=checked["fine_time"].where(checked["fine_settled"], np.inf))
    samples = [("all", relaxing.time_step, group) for _, group in runs.groupby("gain")]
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
    claims = [claim for at in summary.itertuples() for claim in [*_shape(at, error), *_capped(at, error)]]
    claims.append(_step_size(checked["time"].to_numpy(), fine["time"].to_numpy()))
    tolerances = {
        **dict.fromkeys(["survival.share", "survival.error", "summary.unsettled"], Tolerance(0, error / 4)),
        **{f"summary.{name}": Tolerance(relative=error) for name in _QUANTILES},
        **dict.fromkeys(["summary.last_centile", "summary.tail_ratio"], Tolerance(relative=10 * error)),
        "summary.redrawn": Tolerance(absolute=error),
    }
    return Analysis({"survival": survival, "summary": summary}, claims, tolerances)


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
    at = {name: settled.quantile(share) for name, share in _QUANTILES.items()}
    body = at["ninth_decile"] - at["median"]
    return {
        "gain": runs["gain"].iloc[0],
        "runs": len(runs),
        "unsettled": 1 - runs["settled"].mean(),
        "redrawn": (networks["attempts"] > 1).mean(),
        "without_fixed_point": (~networks["has_fixed_point"]).sum(),
        **at,
        "tail_ratio": (at["last_centile"] - at["ninth_decile"]) / body if body else math.nan,
    }


def _shape(summary: Any, error: float) -> Iterator[Claim]:
    at = f"g = {summary.gain:g}"
    yield Claim(
        "cutoff",
        statement="The relaxation times have a lower cut-off",
        quantity=f"1% quantile of the settled runs, {at}",
        paper_value="well above a unit's time constant",
        measured=summary.first_centile,
        criterion=above(10),
        caveat="Where the cut-off lies depends on the tolerance, which is chosen.",
        tolerance=Tolerance(relative=error),
    )
    for name, value in ("median", summary.median), ("90% quantile", summary.ninth_decile):
        yield Claim(
            "quantiles",
            statement="A typical relaxation takes tens of time constants",
            quantity=f"{name} of the settled runs, {at}",
            measured=value,
            tolerance=Tolerance(relative=error),
        )
    yield Claim(
        "heavy_tail",
        statement="The tail of the relaxation times is heavier than exponential",
        quantity=f"(q99 − q90)/(q90 − q50) of the settled runs, {at}",
        paper_value="heavy",
        measured=summary.tail_ratio,
        criterion=above(_EXPONENTIAL_TAIL),
        caveat="The gains are chosen.",
        tolerance=Tolerance(relative=10 * error),
    )


def _capped(summary: Any, error: float) -> Iterator[Claim]:
    yield Claim(
        "unsettled",
        statement="A kick can leave the network moving until the cap",
        quantity=f"share of runs that do not settle, g = {summary.gain:g}",
        measured=summary.unsettled,
        tolerance=Tolerance(absolute=error / 4),
    )
    yield Claim(
        "unsettled",
        statement="A network is kicked only if a fixed point is found for it",
        quantity=f"networks for which none is found, g = {summary.gain:g}",
        measured=summary.without_fixed_point,
    )


def _step_size(usual: Array, fine: Array) -> Claim:
    both = np.concatenate([usual, fine])
    distance = np.abs(_cumulative(usual, both) - _cumulative(fine, both)).max() if len(both) else math.nan
    return Claim(
        "step_size",
        statement="The distribution hardly depends on the time step",
        quantity="Kolmogorov-Smirnov distance between the same kicks at two steps",
        measured=distance,
        tolerance=Tolerance(absolute=0.5 / math.sqrt(max(1, len(usual)))),
    )
