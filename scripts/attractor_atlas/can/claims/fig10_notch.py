"""Appendix D: what notch-gated networks hold of a pulse, beside single units."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.claims.tolerances import SLIDING, few_of
from attractor_atlas.can.claims.words import REASONABLY_GOOD, TYPICALLY, share_held
from attractor_atlas.can.settings import Fig10
from attractor_atlas.pipeline.criteria import above, near_relative
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_share = partial(Measurement, tolerance=SLIDING)


def statements(chosen: Fig10, networks: pd.DataFrame, shares: pd.DataFrame) -> Iterator[Statement]:
    main = rows(shares, amplitude=chosen.amplitude)
    yield _wider_range(rows(networks, system="recurrent", amplitude=chosen.amplitude)["share"])
    yield _quality(rows(shares, system="recurrent"), chosen.other_amplitudes)
    yield from _findings(main, chosen.networks)
    yield _emergence(main)
    isolated, half_notch = rows(networks, system="isolated"), chosen.notch_width / 2
    final = Measurement(
        "its final state after the largest pulse",
        lookup(isolated, "held", area=isolated["area"].max()),
        near_relative(half_notch, 0.1),
        paper_value=f"{half_notch:g}",
    )
    text = "A single notch-gated unit integrates only over a range β/2"
    yield Statement("single", text, [final], where="Appendix D")


def _wider_range(shares: pd.Series) -> Statement:
    test = partial(_share, caveat="Only networks that settle with a frozen unit count.")
    median = test(
        "share held of the pulse of Fig 10a, median over networks",
        shares.median(),
        REASONABLY_GOOD,
        paper_value="near 1",
        reading="reasonably well",
    )
    held = test(
        "share of networks that end within 10% of that pulse's area",
        share_held(shares),
        TYPICALLY,
        paper_value="the one that is shown",
        reading="as closely as in Fig 5",
        tolerance=few_of(len(shares)),
    )
    return Statement(
        "network",
        "The notch-gated network integrates inputs beyond the range β/2 of a single unit",
        [median, held],
        where="Appendix D; Fig 10",
        reason="The median network holds most of a pulse of five times that range, but fewer than half hold"
        " it to within 10%. The paper gives no gain, and no size for the pulse.",
    )


def _quality(shares: pd.DataFrame, others: list[float]) -> Statement:
    # The least of the pulses is no larger than a single unit's range, so the next is the small one.
    tests = [
        _share(
            f"share held of {reading}, median over networks",
            lookup(shares, "median", amplitude=amplitude),
            REASONABLY_GOOD,
            paper_value="reasonably good",
            reading=reading,
        )
        for reading, amplitude in {"a small pulse": others[:2][-1], "a large pulse": others[-1]}.items()
    ]
    return Statement(
        "network-2",
        "The notch-gated network is a reasonably good integrator",
        tests,
        where="Fig 10, caption",
        reason="The paper gives no size for the pulse: the network holds a small one, and loses most of"
        " one that is twenty times a single unit's range.",
    )


def _emergence(shares: pd.DataFrame) -> Statement:
    held = partial(lookup, shares, "median")
    tests = [
        _share(
            f"share held by the median network, minus that held by one unit with {reading}",
            held(system="recurrent") - held(system=system),
            above(0),
            paper_value="above 0",
            reading=reading,
        )
        for reading, system in {"a gate of weight 1": "isolated", "a gate of weight 1/√N": "rescaled"}.items()
    ]
    return Statement(
        "emergent",
        "The wider range emerges from the interactions, and is no property of single units",
        tests,
        where="Appendix D; Section VII",
        reason="The network beats the paper's single unit, whose gate has weight 1. It does not beat a single"
        " unit whose gate has the weight 1/√N that it has in the network.",
    )


def _findings(shares: pd.DataFrame, tried: int) -> Iterator[Statement]:
    findings = [
        (
            "Many networks hold much less than the median one",
            "share of the pulse area held at the end, lower quartile",
            lookup(shares, "lower", system="recurrent"),
        ),
        (
            "Only networks that settle with a frozen unit are given a pulse",
            "share of networks that do",
            lookup(shares, "networks", system="recurrent") / tried,
        ),
        (
            "The network needs no recurrent coupling J to hold the pulse",
            "share of the pulse area held at the end with J = 0, median over networks",
            lookup(shares, "median", system="uncoupled"),
        ),
        (
            "A single unit holds the pulse too, if its gate has the weight 1/√N that it has in the network",
            "share of the pulse area that such a unit holds at the end",
            lookup(shares, "median", system="rescaled"),
        ),
    ]
    for number, (text, quantity, measured) in enumerate(findings, start=3):
        yield Statement(f"network-{number}", text, [_share(quantity, measured)])
