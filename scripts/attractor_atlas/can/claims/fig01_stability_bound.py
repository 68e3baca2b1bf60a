"""Section II: the gRNN comes to rest, up to a gain."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.claims.tolerances import TIME_TO_REST, per_share
from attractor_atlas.can.claims.words import NOT_TYPICALLY, TYPICALLY, WILL_REST
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement

VISIBLE_BIAS = 1e-6
_THEORY = ["fig01.active_fraction"]
_INSIDE = 1.5, 2, 3


def statements(
    biases: pd.DataFrame,
    landmarks: pd.Series,
    settling: pd.DataFrame,
    ungated: pd.DataFrame,
    held: pd.DataFrame,
) -> Iterator[Statement]:
    yield from _inside_the_bound(settling, ungated)
    yield from _theory(biases, landmarks)
    yield from _held_gates(held)
    yield from _above_the_bound(settling)


def _inside_the_bound(settling: pd.DataFrame, ungated: pd.DataFrame) -> Iterator[Statement]:
    neurons = ungated["neurons"].iloc[0]
    at = partial(lookup, neurons=neurons)
    rests = [
        Measurement(
            f"share of networks that come to rest, N = {neurons}, g = {gain:g}",
            at(settling, "share", gain=gain),
            WILL_REST,
            paper_value="all, for 1 < g ≤ 3.27",
            # Just above g = 1, a plain network of this size often rests too.
            control=Control("the same J and gain with no gates", at(ungated, "share", gain=gain))
            if gain >= 2
            else None,
            tolerance=per_share(settling["networks"].max()),
        )
        for gain in _INSIDE
    ]
    yield Statement(
        "self_organises",
        "With random weights and no tuning, the gated network comes to rest over a range of gains",
        rests,
        where="Abstract; Section II A",
        headline=True,
        reason="Some finite networks are still moving at the end of the run.",
    )
    shares = [
        Measurement(
            f"mean share of active units at rest, N = {neurons}, g = {gain:g}",
            at(settling, "active_share", gain=gain),
            below(0.5),
            paper_value="below that of a random state",
            reading="inside the bound" if gain in _INSIDE else "above the bound",
            tolerance=Tolerance(absolute=0.1 * per_share(settling["networks"].max()).absolute),
        )
        for gain in (*_INSIDE, 4)
    ]
    yield Statement(
        "seeks_frozen",
        "The gRNN is attracted to regions with more frozen units",
        shares,
        where="Section II B, after Eq 3",
        reason="The shift from one half is small.",
    )


def _theory(biases: pd.DataFrame, landmarks: pd.Series) -> Iterator[Statement]:
    crossing = Measurement(
        "gain at which the typical bias equals the critical one",
        landmarks["crossing"],
        near(3.27, 0.005),
        paper_value="3.27",
        about=_THEORY,
    )
    text = "By mean field, the frozen units stabilise the active ones up to g = 3.27"
    yield Statement("g_max", text, [crossing], where="Section II B; Fig 1")
    onset = Measurement(
        f"gain at which the critical bias reaches {VISIBLE_BIAS:g}",
        landmarks["onset"],
        near(math.sqrt(2), 0.005),
        paper_value="√2",
        about=_THEORY,
    )
    text = "Below g = √2 any bias stabilises the active units"
    yield Statement("g_onset", text, [onset], where="Fig 1, caption")
    saturation = Measurement(
        "largest typical bias in Fig 1b over the saturated one",
        biases["typical"].max() / landmarks["saturated_bias"],
        about=[*_THEORY, "fig01.gains"],
    )
    yield Statement("saturation", "How near the typical bias comes to that of saturated units", [saturation])


def _held_gates(held: pd.DataFrame) -> Iterator[Statement]:
    small, large = held["neurons"].min(), held["neurons"].max()
    share, tests = partial(lookup, held, "share"), []
    for reading, (inside, outside) in {"clear of the bound": (2.5, 4), "near the bound": (3, 3.5)}.items():
        test = partial(
            Measurement,
            reading=reading,
            caveat="The gates are held, as in Eq 2 and the mean-field theory.",
            tolerance=per_share(held["networks"].min()),
        )
        rests = f"share that come to rest with half the gates held shut, N = {large}"
        tests += [
            test(f"{rests}, g = {inside:g}", share(neurons=large, gain=inside), TYPICALLY, paper_value="1"),
            test(
                f"{rests}, g = {outside:g}",
                share(neurons=large, gain=outside),
                NOT_TYPICALLY,
                paper_value="0",
            ),
            test(
                f"fall in that share at g = {outside:g}, from N = {small} to N = {large}",
                share(neurons=small, gain=outside) - share(neurons=large, gain=outside),
                above(0),
                paper_value="above 0",
            ),
        ]
    yield Statement(
        "finite_n_bound",
        "Typical frozen units bring a large network to rest below g = 3.27, and not above",
        tests,
        where="Section II B; Fig 1, caption",
        reason="It is so at g = 2.5 and 4. The bound is a large-N result, and at g = 3.5 about half the"
        " networks of 2000 units still rest.",
    )
    rests_above = Measurement(
        f"share that come to rest with half the gates held shut, N = {small}, above the bound",
        share(neurons=small, gain=4),
        tolerance=per_share(held["networks"].max()),
    )
    text = "A small network often rests above the bound, even with its gates held"
    yield Statement("finite_n_bound-2", text, [rests_above])


def _above_the_bound(settling: pd.DataFrame) -> Iterator[Statement]:
    time = partial(lookup, settling, "time")
    growth = {gain: time(neurons=400, gain=gain) / time(neurons=100, gain=gain) for gain in (2, 4)}
    finite = [
        Measurement(
            f"share of networks that settle at g = 4, N = {neurons}",
            lookup(settling, "share", neurons=neurons, gain=4),
            NOT_TYPICALLY,
            paper_value="0",
            reading="at finite N",
            tolerance=per_share(settling["networks"].min()),
        )
        for neurons in (100, 200, 400)
    ]
    trend = Measurement(
        "growth of the median time to rest from N = 100 to 400, at g = 4 over that at g = 2",
        growth[4] / growth[2],
        above(1),
        paper_value="above 1",
        reading="as N grows",
        tolerance=Tolerance(relative=0.6),
    )
    yield Statement(
        "finite_n_bound-3",
        "Above g = 3.27 the gRNN has no marginally stable state",
        [*finite, trend],
        where="Section II B",
        reason="With free gates, nearly all networks of up to 400 units rest at g = 4. The time that they"
        " take grows with N, so the statement may be true in the limit for which it is derived.",
    )
    times = [
        Measurement(
            f"median time to rest at g = 4, N = {size}", time(neurons=size, gain=4), tolerance=TIME_TO_REST
        )
        for size in (100, 400)
    ]
    yield Statement("finite_n_bound-4", "Above the bound, the time to rest grows with N", times)
