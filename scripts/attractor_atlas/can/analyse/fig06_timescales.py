"""Fig 6: slow dynamics with a logistic gate."""

import pandas as pd

from attractor_atlas.can.claims.fig06_timescales import statements
from attractor_atlas.can.claims.tolerances import AVERAGE, DECORRELATED, SPEED
from attractor_atlas.can.claims.words import VERY_LOW
from attractor_atlas.can.settings import Fig06, Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings, traces: pd.DataFrame, population: pd.DataFrame, networks: pd.DataFrame
) -> Analysis:
    gain, window = settings.fig06.gain, settings.fig06.window
    early = population[population["time"] <= window.stop]
    inside = early[early["time"] >= window.start].groupby(["gain", "network"])
    means = inside[["state_mean", "gate_mean", "speed_mean"]].mean().reset_index()
    start = rows(early, time=0)[["gain", "network", "speed_mean"]].rename(
        columns={"speed_mean": "first_speed"}
    )
    networks = networks.merge(means).merge(start).sort_values(["gain", "network"])
    common = population[population["time"] <= population.groupby("network")["time"].max().min()]
    speeds = common.groupby(["gain", "time"])["speed_mean"].agg(least="min", median="median", most="max")
    drawn = rows(population, gain=settings.fig06.inset_gain, network=traces["network"].iloc[0])
    biases = (
        rows(common, gain=gain).groupby("time")["state_mean"].agg(least="min", median="median", most="max")
    )
    is_frozen = drawn["speed_mean"] < VERY_LOW * drawn["speed_mean"].iloc[0]
    tables = {
        "traces": traces,
        "population": rows(population, gain=gain, network=traces["network"].iloc[0]),
        "speeds": speeds.reset_index(),
        "networks": networks,
        "biases": biases.reset_index(),
        "fast_run": drawn[["time"]].assign(frozen=1.0 * is_frozen),
    }
    windows = _windows(networks, population, settings.fig06)
    slow, fast = rows(windows, gain=gain), rows(windows, gain=settings.fig06.inset_gain)
    # On another CPU another network may have the median late speed, and so be the one that is drawn.
    tolerances = {
        "traces.state": Tolerance(absolute=2),
        **dict.fromkeys(
            ["traces.network", "population.network"], Tolerance(absolute=settings.fig06.networks)
        ),
        **{f"population.{name}": DECORRELATED for name in population if name.startswith("state")},
        **{f"population.{name}": Tolerance(absolute=0.05) for name in population if name.startswith("gate")},
        **{f"population.{name}": AVERAGE for name in population if name.startswith("speed")},
        **{f"speeds.{name}": SPEED for name in speeds},
        **{
            f"networks.{name}": DECORRELATED
            for name in ("overlap", "state_mean", "gate_mean", "late_size", "early_size")
        },
        **{
            f"networks.{name}": Tolerance(relative=1)
            for name in ("late_speed", "fastest_late_speed", "fastest_early_speed")
        },
        **{f"biases.{name}": DECORRELATED for name in biases},
        "fast_run.frozen": Tolerance(absolute=1),
        "networks.speed_mean": SPEED,
        "networks.first_speed": Tolerance(relative=1e-5),
    }
    return Analysis(tables, statements(slow, fast, is_frozen, settings.fig06.neurons), tolerances)


def _windows(networks: pd.DataFrame, population: pd.DataFrame, chosen: Fig06) -> pd.DataFrame:
    """The same averages in the early and the late window, with a row for each gain, network and window."""
    start, stop = chosen.window.start, chosen.window.stop
    parts = []
    for name, span in {"early": (start, stop), "late": (stop, stop + chosen.late_span)}.items():
        inside = population[population["time"].between(*span)].groupby(["gain", "network"])
        means = inside.agg(
            state=("state_mean", "mean"), gate=("gate_mean", "mean"), speed=("speed_mean", "mean")
        )
        own = networks.rename(columns={f"fastest_{name}_speed": "fastest_speed", f"{name}_size": "size"})
        kept = own[["gain", "network", "first_speed", "overlap", "fastest_speed", "size"]]
        parts.append(kept.merge(means.reset_index()).assign(window=f"{name} window"))
    return pd.concat(parts, ignore_index=True)
