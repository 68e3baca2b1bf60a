"""Fig 6: slow dynamics with a logistic gate."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import rows

# The products are in single precision and the dynamics chaotic, so only statistics survive another CPU.
_AVERAGE = Tolerance(absolute=0.02)
_SPEED = Tolerance(relative=0.3)
_DECORRELATED = Tolerance(absolute=0.1)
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
    speeds = early.groupby(["gain", "time"])["speed_mean"].agg(least="min", median="median", most="max")
    tables = {
        "traces": traces,
        "population": rows(population, gain=gain, network=0),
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
        "networks.first_speed": Tolerance(relative=1e-5),
    }
    claims = [*_slowing(slow, fast, window.lag), _late(tables["population"], window.stop), *_averages(slow)]
    return Analysis(tables, claims, tolerances)


def _slowing(slow: pd.DataFrame, fast: pd.DataFrame, lag: float) -> Iterator[Claim]:
    yield Claim(
        "slow",
        statement="At g = 2 the velocities are already very low after a short transient",
        quantity="mean |dh/dt| in the window over its initial value, median over networks",
        paper_value="very low",
        measured=(slow["speed_mean"] / slow["first_speed"]).median(),
        criterion=below(_VERY_LOW),
        caveat="The paper gives no number; this early speed is close to our bound.",
        tolerance=_SPEED,
    )
    yield Claim(
        "slow",
        statement="At g = 2 the state persists far longer than a unit's time constant",
        quantity=f"cosine of h(t) and h(t + {lag:g}), median over networks",
        paper_value="near 1",
        measured=slow["overlap"].median(),
        criterion=above(0.9),
        tolerance=Tolerance(absolute=0.05),
    )
    yield Claim(
        "fast",
        statement="At g = 4 the same network is much faster",
        quantity="mean |dh/dt| in the window over that at g = 2, median over networks",
        paper_value="fast",
        measured=pd.Series(fast["speed_mean"].to_numpy() / slow["speed_mean"].to_numpy()).median(),
        criterion=above(3),
        caveat="The window is chosen, and early.",
        tolerance=_SPEED,
    )
    yield Claim(
        "fast",
        statement="Even at g = 4 much of the state persists",
        quantity=f"cosine of h(t) and h(t + {lag:g}), median over networks",
        measured=fast["overlap"].median(),
        tolerance=_DECORRELATED,
    )


def _late(population: pd.DataFrame, after: float) -> Claim:
    speeds = population["speed_mean"]
    return Claim(
        "slow",
        statement="At g = 2 the velocities are very low over the long run",
        quantity="mean |dh/dt| after the window over its initial value, in the run that is drawn",
        paper_value="very low",
        measured=speeds[population["time"] >= after].mean() / speeds.iloc[0],
        criterion=below(_VERY_LOW),
        tolerance=Tolerance(absolute=0.003),
    )


def _averages(slow: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "half_open",
        statement="About half the gates are open",
        quantity="mean σ in the window, median over networks",
        paper_value="1/2",
        measured=slow["gate_mean"].median(),
        criterion=near(0.5, 0.05),
        tolerance=_AVERAGE,
    )
    yield Claim(
        "half_open",
        statement="Part of the initial bias in the mean state persists (footnote 37)",
        quantity="mean h in the window, median over networks",
        paper_value="above 0",
        measured=slow["state_mean"].median(),
        criterion=above(0),
        tolerance=_AVERAGE,
    )
