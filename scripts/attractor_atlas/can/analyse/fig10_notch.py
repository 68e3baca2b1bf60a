"""Fig 10: what notch-gated networks hold of a pulse, beside single units and networks with J = 0."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_least, near_relative
from attractor_atlas.pipeline.selection import lookup, rows

_GOOD_SHARE = 0.75
_SLIDING = Tolerance(absolute=0.02)  # a pulse sends units along their walls, which can amplify rounding


def run(settings: Settings, networks: pd.DataFrame, traces: pd.DataFrame) -> Analysis:
    chosen = settings.fig10
    groups = networks.groupby(["system", "amplitude", "area"])["share"]
    levels = {"lower": groups.quantile(0.25), "median": groups.median(), "upper": groups.quantile(0.75)}
    shares = pd.DataFrame(levels | {"networks": groups.size()}).reset_index()
    area = lookup(shares, "area", system="isolated", amplitude=chosen.amplitude)
    pulse = pd.DataFrame(
        [{"duration": chosen.pulse_duration, "area": area, "half_notch": chosen.notch_width / 2}]
    )
    claims = [*_network(shares, area), *_findings(rows(shares, area=area), chosen.networks)]
    claims.append(_single(rows(networks, system="isolated"), chosen.notch_width / 2))
    return Analysis(
        {"networks": networks, "traces": traces, "pulse": pulse, "shares": shares},
        claims,
        {"networks": _SLIDING, "traces": _SLIDING, "shares": _SLIDING, "pulse": SWITCHING},
    )


def _network(shares: pd.DataFrame, area: float) -> Iterator[Claim]:
    def held(system: str, at: float = area) -> float:
        return lookup(shares, "median", system=system, area=at)

    yield Claim(
        "network",
        statement="The notch-gated network integrates inputs beyond the range β/2 of a single unit",
        where="Appendix D; Fig 10",
        quantity="share held of a pulse of five times that range, median over networks",
        paper_value="near 1",
        measured=held("recurrent"),
        criterion=at_least(_GOOD_SHARE),
        control=Control("one unit whose gate reads its own state", held("isolated")),
        caveat="The gain is chosen. Only networks that settle with a frozen unit count.",
        reason="The paper gives no gain for this network, and no size for the pulse.",
        open_choice=True,
        tolerance=_SLIDING,
    )
    for reading, size in {"a small pulse": 0.125, "a large pulse": 1}.items():
        yield Claim(
            "network",
            statement="The notch-gated network is a reasonably good integrator",
            where="Fig 10, caption",
            reading=reading,
            quantity=f"share held of a pulse of area {size:g}, median over networks",
            paper_value="reasonably good",
            measured=held("recurrent", size),
            criterion=at_least(_GOOD_SHARE),
            reason="The paper gives no size for the pulse: the network holds a small one, and loses most of"
            " one that is twenty times a single unit's range.",
            open_choice=True,
            tolerance=_SLIDING,
        )


def _findings(shares: pd.DataFrame, tried: int) -> Iterator[Claim]:
    for statement, quantity, measured in [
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
    ]:
        yield Claim("network", statement=statement, quantity=quantity, measured=measured, tolerance=_SLIDING)


def _single(isolated: pd.DataFrame, half_notch: float) -> Claim:
    return Claim(
        "single",
        statement="A single notch-gated unit integrates only over a range β/2",
        where="Appendix D",
        quantity="its final state after the largest pulse",
        paper_value=f"{half_notch:g}",
        measured=lookup(isolated, "held", area=isolated["area"].max()),
        criterion=near_relative(half_notch, 0.1),
    )
