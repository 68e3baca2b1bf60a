"""Fig 6: slow dynamics with a logistic gate."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import rows

# The products are in single precision and the dynamics chaotic, so only statistics survive another CPU.
_AVERAGE = Tolerance(absolute=0.02)
_SPEED = Tolerance(relative=0.3)
_DECORRELATED = Tolerance(absolute=0.1)
_LATE_SPEED = Tolerance(relative=0.9)
_VERY_LOW = 0.01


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
    tables = {
        "traces": traces,
        "population": rows(population, gain=gain, network=traces["network"].iloc[0]),
        "speeds": speeds.reset_index(),
        "networks": networks,
    }
    slow, fast = rows(networks, gain=gain), rows(networks, gain=settings.fig06.inset_gain)
    tolerances = {
        "traces.state": Tolerance(absolute=0.3),
        **{f"population.{name}": _AVERAGE for name in population if name.endswith(("_mean", "_deviation"))},
        **{f"speeds.{name}": _SPEED for name in speeds},
        **{"networks.overlap": _DECORRELATED, "networks.state_mean": _DECORRELATED},
        **{"networks.gate_mean": _DECORRELATED, "networks.speed_mean": Tolerance(relative=0.6)},
        **{f"networks.{name}": Tolerance(relative=1) for name in ("late_speed", "fastest_late_speed")},
        "networks.late_size": _DECORRELATED,
        "networks.first_speed": Tolerance(relative=1e-5),
    }
    claims = [*_slowing(slow), *_contrast(slow, fast, window.lag), *_averages(slow)]
    return Analysis(tables, claims, tolerances)


def _slowing(slow: pd.DataFrame) -> Iterator[Claim]:
    suppressed = partial(
        Claim,
        "slow",
        statement="With a steep smooth gate at g = 2, the velocity of every unit falls to a very low value",
        where="Section VI A; Fig 6b, c",
        paper_value="very low",
        caveat="The paper gives no number, and no length for the transient.",
        reason="The paper gives no number for a very low velocity, and no length for the transient.",
        open_choice=True,
        tolerance=_LATE_SPEED,
    )
    yield suppressed(
        quantity="mean |dh/dt| in the late window over its initial value, median over networks",
        measured=(slow["late_speed"] / slow["first_speed"]).median(),
        criterion=below(_VERY_LOW),
    )
    yield suppressed(
        quantity="the fastest unit's |dh/dt| in the late window over the initial mean, median over networks",
        measured=(slow["fastest_late_speed"] / slow["first_speed"]).median(),
        criterion=below(10 * _VERY_LOW),
    )
    yield Claim(
        "slow",
        statement="With a steep smooth gate, the network is orders of magnitude slower than one unit",
        where="Section VI A; Fig 6a",
        quantity="mean |h| over mean |dh/dt| in the late window, median over networks",
        paper_value="many orders of magnitude",
        measured=(slow["late_size"] / slow["late_speed"]).median(),
        criterion=above(100),
        tolerance=_LATE_SPEED,
    )
    yield Claim(
        "slow",
        statement="The slowing is gradual, and still under way in the early window",
        quantity="mean |dh/dt| in the early window over its initial value, median over networks",
        measured=(slow["speed_mean"] / slow["first_speed"]).median(),
        tolerance=_SPEED,
    )


def _contrast(slow: pd.DataFrame, fast: pd.DataFrame, lag: float) -> Iterator[Claim]:
    for reading, column in {"early window": "speed_mean", "late window": "late_speed"}.items():
        yield Claim(
            "fast",
            statement="At g = 4, above the bound, the same network is much faster",
            where="Section VI A; Fig 6a, inset",
            reading=reading,
            quantity=f"mean |dh/dt| over that at g = 2, median over networks, {reading}",
            paper_value="fast",
            measured=pd.Series(fast[column].to_numpy() / slow[column].to_numpy()).median(),
            criterion=above(3),
            reason="The network slows at both gains, so the contrast depends on when it is measured.",
            tolerance=Tolerance(relative=0.6) if column == "speed_mean" else Tolerance(relative=1.5),
        )
    yield Claim(
        "fast",
        statement="The network slows a good deal at g = 4 too",
        quantity="mean |dh/dt| in the late window over its initial value, median, above the bound",
        measured=(fast["late_speed"] / fast["first_speed"]).median(),
        tolerance=_LATE_SPEED,
    )
    for networks in slow, fast:
        yield Claim(
            "fast",
            statement="Much of the state persists at both gains",
            quantity=f"cosine of h(t) and h(t + {lag:g}) in the early window, median,"
            f" g = {networks['gain'].iloc[0]:g}",
            measured=networks["overlap"].median(),
            tolerance=_DECORRELATED,
        )


def _averages(slow: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "half_open",
        statement="About half the gates are open",
        where="Fig 6, caption",
        quantity="mean σ in the early window, median over networks",
        paper_value="1/2",
        measured=slow["gate_mean"].median(),
        criterion=near(0.5, 0.05),
        tolerance=_AVERAGE,
    )
    yield Claim(
        "half_open",
        statement="Part of the initial bias in the mean state persists",
        where="Footnote 37",
        quantity="mean h in the early window, median over networks",
        paper_value="above 0",
        measured=slow["state_mean"].median(),
        criterion=above(0),
        tolerance=_AVERAGE,
    )
