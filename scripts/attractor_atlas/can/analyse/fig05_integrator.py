"""Fig 5: how well the ssRNN integrates pulses, keeps them apart, and forgets what is not aligned."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING, TYPICALLY, UNGATED, share_retained
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import rows

_PULSES = {"weak pulses": "", "strong pulses": "strong_"}
_SOON = 10  # time constants
_SHARE = Tolerance(absolute=0.01)


def run(
    networks: pd.DataFrame, channels: pd.DataFrame, decays: pd.DataFrame, traces: pd.DataFrame
) -> Analysis:
    printed, networks = rows(channels, size="printed"), rows(networks, size="printed")
    pulses = rows(printed, network=traces["network"].iloc[0])[["channel", "onset", "area"]]
    at_first = decays.groupby(["input", "network"])["projection"].transform("first")
    decays = decays.assign(left=(decays["projection"] / at_first).abs())
    left = decays.groupby(["input", "time"])["left"]
    course = pd.DataFrame(
        {"lower": left.quantile(0.25), "median": left.median(), "upper": left.quantile(0.75)}
    )
    tables = {"channels": printed, "decays": course.reset_index(), "traces": traces, "pulses": pulses}
    claims = [
        *_storage(printed, rows(channels, size="small")),
        *_forgetting(decays),
        *_crosstalk(networks),
        *_findings(networks, printed),
    ]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _storage(printed: pd.DataFrame, small: pd.DataFrame) -> Iterator[Claim]:
    for name, channels, statement, where in [
        (
            "gain",
            printed,
            "Input along the manifold is integrated and retained",
            "Abstract; Section V; Fig 5",
        ),
        (
            "small",
            small,
            "A network of only 20 units integrates and retains its input",
            "Abstract; Section V",
        ),
    ]:
        stores = partial(
            Claim,
            name,
            statement=statement,
            where=where,
            headline=True,
            reason="The paper gives no size for the pulses, and a strong one often opens its channel's gate.",
        )
        plain = (channels["stored_ungated"] / channels["area"]).dropna()
        for reading, prefix in _PULSES.items():
            gains = channels[f"{prefix}stored"] / channels[f"{prefix}area"]
            yield stores(
                reading=reading,
                quantity=f"share of channels that end within 10% of their pulse area, {reading}",
                paper_value="all that are shown",
                measured=share_retained(gains),
                criterion=TYPICALLY,
                control=None if prefix else Control(UNGATED, share_retained(plain)),
                tolerance=_SHARE,
            )
            yield stores(
                reading=reading,
                quantity=f"final excess projection over pulse area, median over channels, {reading}",
                paper_value="1",
                measured=gains.median(),
                criterion=near(1, 0.05),
                tolerance=SWITCHING,
            )


def _forgetting(decays: pd.DataFrame) -> Iterator[Claim]:
    def left_soon(name: str) -> float:
        course = rows(decays, input=name).groupby("time")["left"].median()
        return float(np.interp(_SOON, course.index, course, right=math.nan))

    for name, reading in {
        "active": "input to the active units",
        "normal": "input normal to the sheet",
    }.items():
        yield Claim(
            "off_manifold",
            statement="The trace of an input that is not aligned with the manifold decays rapidly",
            where="Abstract; Section V",
            headline=True,
            reading=reading,
            quantity=f"share of the projection on the input left {_SOON}τ after the pulse, median, {reading}",
            paper_value="0",
            measured=left_soon(name),
            criterion=below(0.1),
            control=Control("the same network with every gate shut", left_soon("shut")),
            caveat="The trace is the projection on the input's direction, as in Fig 5.",
            tolerance=SWITCHING,
        )
    last = rows(decays, input="normal", time=decays["time"].max())
    yield Claim(
        "off_manifold",
        statement="An input normal to the sheet also reaches frozen units,"
        " and so leaves a shift along the sheet",
        quantity="final distance from the first fixed point over the pulse area, median over networks",
        measured=last["distance"].median(),
        tolerance=SWITCHING,
    )


def _crosstalk(networks: pd.DataFrame) -> Iterator[Claim]:
    for reading, prefix in _PULSES.items():
        yield Claim(
            "crosstalk",
            statement="Pulses along different zero modes do not interfere",
            where="Section V; Fig 5, caption",
            reading=reading,
            quantity=f"largest change of another channel over the largest pulse area, median, {reading}",
            paper_value="0",
            measured=networks[f"{prefix}crosstalk"].median(),
            criterion=below(0.1),
            reason="The paper gives no size for the pulses: weak ones do not interfere, but strong ones can"
            " open the gate of another channel.",
            tolerance=SWITCHING,
        )
    yield Claim(
        "crosstalk",
        statement="Reading out with the left zero modes removes the interference of weak pulses",
        quantity="the same change in the left-mode read-out, median over networks",
        measured=networks["readout_crosstalk"].median(),
        tolerance=SWITCHING,
    )


def _findings(networks: pd.DataFrame, channels: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "gain",
        statement="Only networks that settle with enough frozen units are given pulses",
        quantity="share of networks that do",
        measured=networks["usable"].mean(),
        tolerance=SWITCHING,
    )
    yield Claim(
        "inside_gate",
        statement="An input added inside the gate is not stored",
        quantity="final excess projection over pulse area, median over channels",
        measured=(channels["stored_inside_gate"] / channels["area"]).median(),
        tolerance=SWITCHING,
    )
