"""Section V: the ssRNN integrates pulses, keeps them apart, and forgets what is not aligned."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.can.claims.tolerances import SLIDING, SWITCHING, few_of
from attractor_atlas.can.claims.words import APPROXIMATELY, NO_TRACE, RAPIDLY, TYPICALLY, is_held, share_held
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import near
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_GAINS = {"printed gain": "printed", "high gain": "high gain"}
_PULSES = {"weak pulses": "", "strong pulses": "strong_"}
_INPUTS = {
    "active": "to the active units",
    "normal": "normal to the sheet",
    "random": "in a random direction",
}
_TRACES = {"projection": "projection on the input", "distance": "displacement"}


def statements(networks: pd.DataFrame, channels: pd.DataFrame, decays: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "gain",
        "Input along the manifold is integrated and retained",
        list(_storage(rows(channels, size="printed"))),
        where="Abstract; Section V; Fig 5",
        headline=True,
        reason="The paper gives no size for the pulses. A pulse can open the gate of a channel, more often if"
        " it is strong or the gain is high.",
    )
    yield Statement(
        "small",
        "A network of only 20 units integrates and retains its input",
        list(_storage(rows(channels, size="small"))),
        where="Abstract; Section V",
        headline=True,
        reason="The paper gives no size for the pulses. A pulse can open the gate of a channel, more often if"
        " it is strong or the gain is high.",
    )
    yield from _forgetting(decays)
    yield from _crosstalk(rows(networks, size="printed"))
    yield from _findings(networks, rows(channels, size="printed"))


def _storage(channels: pd.DataFrame) -> Iterator[Measurement]:
    plain = (channels["stored_ungated"] / channels["area"]).dropna()
    ungated = Control("the same J and gain with no gates", share_held(plain))
    for (gain, regime), (pulses, prefix) in product(_GAINS.items(), _PULSES.items()):
        own, case = rows(channels, regime=regime), f"{pulses}, {gain}"
        shares, count = own[f"{prefix}stored"] / own[f"{prefix}area"], own["network"].nunique()
        yield Measurement(
            f"share of channels that end within 10% of their pulse area, {case}",
            share_held(shares),
            TYPICALLY,
            paper_value="all that are shown",
            reading=f"most channels, {case}",
            control=ungated if regime == "printed" and not prefix else None,
            tolerance=few_of(count),
        )
        yield Measurement(
            f"final excess projection over pulse area, median over channels, {case}",
            shares.median(),
            near(1, APPROXIMATELY),
            paper_value="1",
            reading=f"most channels, {case}",
            tolerance=SLIDING,
        )
        yield Measurement(
            f"share of networks that hold every channel, {case}",
            is_held(shares).groupby(own["network"]).all().mean(),
            TYPICALLY,
            paper_value="the one that is shown",
            reading=f"every channel, {case}",
            tolerance=few_of(count),
        )


def _forgetting(decays: pd.DataFrame) -> Iterator[Statement]:
    tests = []
    for (gain, regime), (name, direction), (column, trace) in product(
        _GAINS.items(), _INPUTS.items(), _TRACES.items()
    ):
        course = rows(decays, regime=regime, input=name).groupby("time")[f"{column}_left"].median()
        case = f"input {direction}, {gain}"
        tests.append(
            Measurement(
                f"share of the {trace} left {RAPIDLY}τ after the pulse, median, {case}",
                np.interp(RAPIDLY, course.index, course, right=math.nan) if len(course) else math.nan,
                NO_TRACE,
                paper_value="0",
                reading=f"{trace}, {case}",
                tolerance=SWITCHING if regime == "printed" else SLIDING,
            )
        )
    yield Statement(
        "off_manifold",
        "The trace of an input that is not aligned with the manifold decays rapidly",
        tests,
        where="Section V",
        reason="An input to the active units alone is forgotten. One that is random, or normal to the sheet,"
        " also reaches frozen units, and most of its displacement stays.",
    )
    last = rows(decays, regime="printed", input="normal", time=decays["time"].max())
    shift = Measurement(
        "final distance from the first fixed point over the pulse area, median over networks",
        last["distance"].median(),
        tolerance=SWITCHING,
    )
    text = "An input normal to the sheet also reaches frozen units, and so leaves a shift along the sheet"
    yield Statement("off_manifold-2", text, [shift])


def _crosstalk(networks: pd.DataFrame) -> Iterator[Statement]:
    tests = [
        Measurement(
            f"largest change of another channel over the largest pulse area, median, {pulses}, {gain}",
            rows(networks, regime=regime)[f"{prefix}crosstalk"].median(),
            NO_TRACE,
            paper_value="0",
            reading=f"{pulses}, {gain}",
            tolerance=SWITCHING if regime == "printed" else SLIDING._replace(relative=0.1),
        )
        for (gain, regime), (pulses, prefix) in product(_GAINS.items(), _PULSES.items())
    ]
    yield Statement(
        "crosstalk",
        "Pulses along different zero modes do not interfere",
        tests,
        where="Section V; Fig 5, caption",
        reason="Weak pulses at the printed gain and b = 0 do not. The paper gives no size for them, and a"
        " strong one can open the gate of another channel, as can a weak one at a high gain.",
    )
    readout = Measurement(
        "the same change in the left-mode read-out, median over networks",
        rows(networks, regime="printed")["readout_crosstalk"].median(),
        tolerance=SWITCHING,
    )
    text = "Reading out with the left zero modes removes the interference of weak pulses"
    yield Statement("crosstalk-2", text, [readout])


def _findings(networks: pd.DataFrame, channels: pd.DataFrame) -> Iterator[Statement]:
    usable = [
        Measurement(
            f"share of networks that do, N = {neurons}, {gain}",
            own["usable"].mean(),
            tolerance=few_of(len(own)),
        )
        for gain, regime in _GAINS.items()
        for neurons, own in rows(networks, regime=regime).groupby("neurons", sort=False)
    ]
    yield Statement("gain-2", "Only networks that settle with enough frozen units are given pulses", usable)
    uncoupled = rows(channels, regime="uncoupled")
    held = Measurement(
        "share of channels that end within 10% of their pulse area with J = 0, weak pulses",
        share_held(uncoupled["stored"] / uncoupled["area"]),
        tolerance=few_of(len(uncoupled)),
    )
    yield Statement("gain-3", "Holding a pulse needs the gates, but no recurrent coupling J", [held])
    inside = Measurement(
        "final excess projection over pulse area, median over channels",
        (channels["stored_inside_gate"] / channels["area"]).median(),
        tolerance=SWITCHING,
    )
    yield Statement("inside_gate", "An input added inside the gate is not stored", [inside])
