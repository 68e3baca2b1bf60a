"""Fig 6: slow dynamics with a logistic gate."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import rows

# The products are in single precision and the dynamics chaotic, so only statistics survive another CPU.
# There another network may have the median late speed, and so be the one that is drawn.
_AVERAGE = Tolerance(absolute=0.03)
_SPEED = Tolerance(relative=0.7)
_DECORRELATED = Tolerance(absolute=0.15)
_LATE_RATIO = Tolerance(relative=5)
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
        "traces.state": Tolerance(absolute=2),
        **dict.fromkeys(["traces.network", "population.network"], Tolerance(absolute=len(slow))),
        **{f"population.{name}": _DECORRELATED for name in population if name.startswith("state")},
        **{f"population.{name}": Tolerance(absolute=0.05) for name in population if name.startswith("gate")},
        **{f"population.{name}": _AVERAGE for name in population if name.startswith("speed")},
        **{f"speeds.{name}": _SPEED for name in speeds},
        **{f"networks.{name}": _DECORRELATED for name in ("overlap", "state_mean", "gate_mean", "late_size")},
        **{f"networks.{name}": Tolerance(relative=1) for name in ("late_speed", "fastest_late_speed")},
        "networks.speed_mean": _SPEED,
        "networks.first_speed": Tolerance(relative=1e-5),
    }
    drawn = rows(population, gain=settings.fig06.inset_gain, network=traces["network"].iloc[0])
    claims = [
        *_slowing(slow),
        *_contrast(slow, fast, window.lag),
        _freezing(drawn),
        *_averages(slow, settings.fig06.neurons),
    ]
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
    )
    yield suppressed(
        quantity="mean |dh/dt| in the late window over its initial value, median over networks",
        measured=(slow["late_speed"] / slow["first_speed"]).median(),
        criterion=below(_VERY_LOW),
        tolerance=Tolerance(absolute=0.6 * _VERY_LOW),
    )
    yield suppressed(
        quantity="the fastest unit's |dh/dt| in the late window over the initial mean, median over networks",
        measured=(slow["fastest_late_speed"] / slow["first_speed"]).median(),
        criterion=below(10 * _VERY_LOW),
        tolerance=Tolerance(absolute=4 * _VERY_LOW),
    )
    yield Claim(
        "slow",
        statement="With a steep smooth gate, the network is orders of magnitude slower than one unit",
        where="Section VI A; Fig 6a",
        quantity="mean |h| over mean |dh/dt| in the late window, median over networks",
        paper_value="many orders of magnitude",
        measured=(slow["late_size"] / slow["late_speed"]).median(),
        criterion=above(100),
        tolerance=_LATE_RATIO,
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
            caveat="A finite network can freeze at this gain too, after the late window.",
            reason="The network slows at both gains, so the contrast depends on when it is measured.",
            tolerance=Tolerance(relative=1) if column == "speed_mean" else _LATE_RATIO,
        )
    yield Claim(
        "fast",
        statement="The network slows a good deal at g = 4 too",
        quantity="mean |dh/dt| in the late window over its initial value, median, above the bound",
        measured=(fast["late_speed"] / fast["first_speed"]).median(),
        tolerance=Tolerance(absolute=0.04),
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


def _freezing(drawn: pd.DataFrame) -> Claim:
    last = drawn[drawn["time"] >= 0.9 * drawn["time"].max()]
    return Claim(
        "fast",
        statement="Given long enough, a network of this size can freeze above the bound",
        quantity="mean |dh/dt| in the last tenth of the fast run that is drawn, over its initial value",
        measured=last["speed_mean"].mean() / drawn["speed_mean"].iloc[0],
        tolerance=_DECORRELATED,
    )


def _averages(slow: pd.DataFrame, neurons: int) -> Iterator[Claim]:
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
        criterion=above(neurons**-0.5),  # the size of a mean that arises by chance
        tolerance=_AVERAGE,
    )
