"""Section VI A: slow dynamics with a logistic gate. Each statement is read in an early and a late window."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.claims.tolerances import AVERAGE, DECORRELATED, LATE_RATIO, per_share
from attractor_atlas.can.claims.words import (
    FASTER,
    HALF,
    NOT_TYPICALLY,
    ORDERS_OF_MAGNITUDE,
    SHORT_LIVED,
    VERY_LOW,
)
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_WINDOWS = "early window", "late window"
_ALL_BUT_THE_LONG_RUN = (
    "neurons steepness gain inset_gain initial_mean time_step late_time_step sample_interval networks window"
    " late_span"
)
_measured = partial(
    Measurement, about=["initial_deviation", *(f"fig06.{key}" for key in _ALL_BUT_THE_LONG_RUN.split())]
)


def statements(
    slow: pd.DataFrame, fast: pd.DataFrame, is_frozen: pd.Series, neurons: int
) -> Iterator[Statement]:
    """`slow` and `fast` have a row for each network and window. `is_frozen` follows the long run at g = 4."""
    yield from _slowing(slow)
    yield from _contrast(slow, fast)
    yield _freezing(fast, is_frozen)
    yield from _averages(slow, neurons)


def _slowing(slow: pd.DataFrame) -> Iterator[Statement]:
    speeds, times = [], []
    for window in _WINDOWS:
        own = rows(slow, window=window)
        speeds += [
            _measured(
                f"{whose} |dh/dt| in the {window} over the initial mean, median over networks",
                (own[column] / own["first_speed"]).median(),
                below(VERY_LOW),
                paper_value="very low",
                reading=window,
                tolerance=Tolerance(relative=1, absolute=0.3 * VERY_LOW),
            )
            for whose, column in {"mean": "speed", "the fastest unit's": "fastest_speed"}.items()
        ]
        times.append(
            _measured(
                f"mean |h| over mean |dh/dt| in the {window}, median over networks",
                (own["size"] / own["speed"]).median(),
                ORDERS_OF_MAGNITUDE,
                paper_value="many orders of magnitude",
                reading=window,
                tolerance=LATE_RATIO,
            )
        )
    yield Statement(
        "slow",
        "With a steep smooth gate at g = 2, the velocity of every unit falls to a very low value",
        speeds,
        where="Section VI A; Fig 6b, c",
        reason="The slowing is gradual, and the paper gives no length for the transient. The fastest unit"
        " nears a hundredth of the initial speed only in the late window.",
    )
    yield Statement(
        "slow-2",
        "With a steep smooth gate, the network is orders of magnitude slower than one unit",
        times,
        where="Section VI A; Fig 6a",
        reason="The slowing is gradual, and the paper gives no length for the transient.",
    )
    early, late = (rows(slow, window=window).set_index("network")["speed"] for window in _WINDOWS)
    fall = _measured(
        "mean |dh/dt| in the early window over that in the late one, median over networks",
        (early / late).median(),
        tolerance=LATE_RATIO,
    )
    yield Statement("slow-3", "The slowing is gradual, and still under way in the early window", [fall])


def _contrast(slow: pd.DataFrame, fast: pd.DataFrame) -> Iterator[Statement]:
    ratios = fast.set_index(["window", "network"])["speed"] / slow.set_index(["window", "network"])["speed"]
    faster = [
        _measured(
            f"mean |dh/dt| over that at g = 2, median over networks, {window}",
            ratios[window].median(),
            FASTER,
            paper_value="fast",
            reading=window,
            tolerance=tolerance,
        )
        for window, tolerance in zip(_WINDOWS, [Tolerance(relative=1), LATE_RATIO], strict=True)
    ]
    yield Statement(
        "fast",
        "At g = 4, above the bound, the same network is much faster",
        faster,
        where="Section VI A; Fig 6a, inset",
        reason="The network slows at both gains, so the contrast depends on when it is measured.",
    )
    late = rows(fast, window="late window")
    slowed = _measured(
        "mean |dh/dt| in the late window over its initial value, median, above the bound",
        (late["speed"] / late["first_speed"]).median(),
        tolerance=Tolerance(absolute=0.04),
    )
    yield Statement("fast-2", "The network slows a good deal at g = 4 too", [slowed])
    overlaps = [
        _measured(
            f"cosine of h(t) and h(t + lag) in the early window, median, g = {own['gain'].iloc[0]:g}",
            own["overlap"].median(),
            tolerance=DECORRELATED,
        )
        for own in (slow, fast)
    ]
    yield Statement("fast-3", "Much of the state persists at both gains", overlaps)


def _freezing(fast: pd.DataFrame, is_frozen: pd.Series) -> Statement:
    frozen = (fast["speed"] < VERY_LOW * fast["first_speed"]).groupby(fast["window"])
    tests = [
        _measured(
            f"share of networks at g = 4 whose mean |dh/dt| over the {window} is very low",
            frozen.get_group(window).mean(),
            NOT_TYPICALLY,
            paper_value="0",
            reading=window,
            tolerance=per_share(fast["network"].nunique()),
        )
        for window in _WINDOWS
    ]
    longest = Measurement(
        "longest spell of very low mean |dh/dt| in the long run at g = 4, as a share of that run",
        is_frozen.groupby((~is_frozen).cumsum()).sum().max() / len(is_frozen),
        SHORT_LIVED,
        paper_value="short-lived",
        reading="long run",
        caveat="The long run is of one network, and its course differs between processors.",
        tolerance=Tolerance(absolute=1),
    )
    return Statement(
        "fast-4",
        "At g = 4 the activity freezes only for short spells",
        [*tests, longest],
        where="Section VI A; Fig 6a, inset",
        reason="Few networks are frozen in either window, but given longer, one of the printed size can"
        " freeze for hundreds of time constants. The text gives no length for its run.",
    )


def _averages(slow: pd.DataFrame, neurons: int) -> Iterator[Statement]:
    medians = slow.groupby("window")[["gate", "state"]].median()
    gates = [
        _measured(
            f"mean σ in the {window}, median over networks",
            medians["gate"][window],
            HALF,
            paper_value="1/2",
            reading=window,
            tolerance=AVERAGE,
        )
        for window in _WINDOWS
    ]
    yield Statement("half_open", "About half the gates are open", gates, where="Fig 6, caption")
    biases = [
        _measured(
            f"mean h in the {window}, median over networks",
            medians["state"][window],
            above(neurons**-0.5),  # the size of a mean that arises by chance
            paper_value="above 0",
            reading=window,
            tolerance=Tolerance(absolute=2 * AVERAGE.absolute),
        )
        for window in _WINDOWS
    ]
    yield Statement(
        "half_open-2",
        "Part of the initial bias in the mean state persists",
        biases,
        where="Footnote 37",
        reason="What persists of a small initial bias is no larger than a mean that arises by chance.",
    )
