"""Fig 7: the distribution of relaxation times."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.can.analyse.standards import TYPICALLY
from attractor_atlas.can.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, between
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
    claims = [claim for at in summary.itertuples() for claim in [*_shape(at, error), *_sheets(at, error)]]
    claims.append(_step_size(checked["time"].to_numpy(), fine["time"].to_numpy()))
    tolerances = {
        **dict.fromkeys(["survival.share", "survival.error", "summary.unsettled"], Tolerance(0, error / 4)),
        **{f"summary.{name}": Tolerance(relative=error) for name in _QUANTILES},
        **dict.fromkeys(["summary.last_centile", "summary.tail_ratio"], Tolerance(relative=10 * error)),
        **dict.fromkeys(["summary.short_ratio", "summary.sheet_share"], Tolerance(absolute=3 * error)),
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
    }


def _tail_ratio(times: pd.Series) -> float:
    median, decile, centile = times.quantile([0.5, 0.9, 0.99])
    return (centile - decile) / (decile - median) if decile > median else math.nan


def _shape(summary: Any, error: float) -> Iterator[Claim]:
    at = f"g = {summary.gain:g}"
    yield Claim(
        "heavy_tail",
        statement="Relaxation times after a kick span a wide range, with a heavy tail",
        where="Abstract; Section VI B; Fig 7",
        headline=True,
        reading=at,
        quantity=f"(q99 − q90)/(q90 − q50) of the settled runs, {at}",
        paper_value="heavier than exponential",
        measured=summary.tail_ratio,
        criterion=above(_EXPONENTIAL_TAIL),
        control=Control("the same kicks to leaky units with no gates or coupling", summary.leaky_tail_ratio),
        reason="The paper does not give its two gains, and the tail is lighter at a low one.",
        tolerance=Tolerance(relative=10 * error),
    )
    yield Claim(
        "cutoff",
        statement="The short relaxation times are set by the spectral abscissa of the bulk",
        where="Section VI B",
        reading=at,
        quantity="time to rest over that of a decay at the abscissa, median over the faster half of runs,"
        f" {at}",
        paper_value="dominates",
        measured=summary.short_ratio,
        criterion=between(2 / 3, 3 / 2),
        reason="The paper does not give its two gains, and at a high one the gates switch for longer.",
        tolerance=Tolerance(absolute=3 * error),
    )
    yield Claim(
        "quantiles",
        statement="Where the lower cut-off lies, which depends on the chosen tolerance",
        quantity=f"1% quantile of the settled runs, {at}",
        measured=summary.first_centile,
        tolerance=Tolerance(relative=error),
    )


def _sheets(summary: Any, error: float) -> Iterator[Claim]:
    at = f"g = {summary.gain:g}"
    yield Claim(
        "sheets",
        statement="One network has many sheets, and a moderate kick moves it between them",
        where="Abstract; Section VI B",
        reading=at,
        quantity=f"different sheets that a network comes to rest on, per kick, {at}",
        paper_value="many",
        measured=summary.sheet_share,
        criterion=TYPICALLY,
        tolerance=Tolerance(absolute=3 * error),
    )
    yield Claim(
        "unsettled",
        statement="How often a kicked network is still moving at the cap",
        quantity=f"share of runs that do not settle, {at}",
        measured=summary.unsettled,
        tolerance=Tolerance(absolute=error / 4),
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
