"""Fig 10: what notch-gated networks hold of a pulse, beside one unit and beside networks with J = 0."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import at_least, at_most, below
from attractor_atlas.pipeline.selection import lookup, rows

_GOOD_SHARE = 0.75


def run(settings: Settings, networks: pd.DataFrame, traces: pd.DataFrame) -> Analysis:
    duration, half_notch = settings.fig10.pulse_duration, settings.fig10.notch_width / 2
    pulse = pd.DataFrame([{"duration": duration, "area": duration * settings.fig10.amplitude}])
    tables = {"networks": networks, "traces": traces, "pulse": pulse}
    return Analysis(tables, _claims(networks, half_notch), {"networks": SWITCHING, "traces": SWITCHING})


def _claims(networks: pd.DataFrame, half_notch: float) -> Iterator[Claim]:
    shares = rows(networks, system="recurrent")["share"]
    yield Claim(
        "network",
        statement="The notch-gated network is a reasonably good integrator",
        quantity="share of the pulse area held at the end, median over networks",
        paper_value="near 1",
        measured=shares.median(),
        criterion=at_least(_GOOD_SHARE),
        caveat="The gain and the pulse are chosen. Only networks that settle with a frozen unit count.",
        tolerance=SWITCHING,
    )
    yield Claim(
        "network",
        statement="Many networks hold much less",
        quantity="share of the pulse area held at the end, lower quartile",
        measured=shares.quantile(0.25),
        tolerance=SWITCHING,
    )
    yield Claim(
        "network",
        statement="Not every notch-gated network offers a fixed point to store a pulse at",
        quantity="share of networks that settle with a frozen unit",
        measured=shares.notna().mean(),
        tolerance=SWITCHING,
    )
    yield Claim(
        "network",
        statement="The integration emerges from the recurrent dynamics, so it is lost without them",
        quantity="share of the pulse area held at the end with J = 0, median over networks",
        paper_value="as poor as one unit",
        measured=rows(networks, system="uncoupled")["share"].median(),
        criterion=below(_GOOD_SHARE),
        caveat="The control is ours. Its gates still read every unit through W, whose entries are small.",
        tolerance=SWITCHING,
    )
    yield Claim(
        "single",
        statement="An isolated unit holds at most β/2",
        quantity="its final state",
        paper_value="at most 0.05",
        measured=lookup(networks, "held", system="isolated"),
        criterion=at_most(half_notch),
    )
