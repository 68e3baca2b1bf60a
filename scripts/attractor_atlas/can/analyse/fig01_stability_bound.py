"""Fig 1: the bias that the frozen units supply, against the bias that stability needs."""

import math

import pandas as pd
from scipy.optimize import brentq

from attractor_atlas.can.claims.fig01_stability_bound import VISIBLE_BIAS, statements
from attractor_atlas.can.claims.tolerances import of_finite_networks
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.theory import critical_bias, max_stable_gain, typical_bias
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.spans import linear_grid


def run(
    settings: Settings, runs: pd.DataFrame, ungated_runs: pd.DataFrame, held_runs: pd.DataFrame
) -> Analysis:
    share, gains = settings.fig01.active_fraction, linear_grid(settings.fig01.gains)
    biases = pd.DataFrame(
        [(gain, typical_bias(gain, share), critical_bias(gain, share)) for gain in gains],
        columns=["gain", "typical", "critical"],
    )
    landmarks, finite = _landmarks(share), settings.fig01.finite
    at_rest = runs.assign(active_share=runs["active_share"].where(runs["settled"])).groupby(
        ["neurons", "gain"]
    )
    spread = {"lower_time": at_rest["time"].quantile(0.25), "upper_time": at_rest["time"].quantile(0.75)}
    more = pd.DataFrame(spread | {"active_share": at_rest["active_share"].mean()}).reset_index()
    settling = _summary(runs).assign(cap=finite.settling.duration).merge(more)
    held = _summary(held_runs).drop(columns="time")
    return Analysis(
        {"biases": biases, "landmarks": pd.DataFrame([landmarks]), "settling": settling, "held": held},
        statements(biases, pd.Series(landmarks), settling, _summary(ungated_runs), held),
        of_finite_networks(finite.networks),
    )


def _summary(runs: pd.DataFrame) -> pd.DataFrame:
    """The median `time` is the cap, or near it, where no more than half settle."""
    groups = runs.groupby(["neurons", "gain"])
    return groups.agg(
        networks=("settled", "size"), share=("settled", "mean"), time=("time", "median")
    ).reset_index()


def _landmarks(share: float) -> dict[str, float]:
    crossing, saturated = max_stable_gain(share), math.sqrt(1 - share)
    return {
        "onset": brentq(lambda gain: critical_bias(gain, share) - VISIBLE_BIAS, 1, crossing, xtol=1e-9),
        "crossing": crossing,
        "saturated_bias": saturated,
    }
