"""Fig 3: the ssRNN's spectrum under other ensembles of J and W."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import at_largest, rows

_REMNANTS = {
    "frozen_rms": "rms state of the frozen units",
    "active_rms": "rms state of the active units",
    "never_active": "share of units that are never active",
}


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        predicted_half_width=networks["radius"] * (1 + networks["symmetry"]),
        predicted_half_height=networks["radius"] * (1 - networks["symmetry"]),
    )
    tables = {"eigenvalues": eigenvalues, "networks": networks}
    claims = [*_stability(networks), *_ellipse(networks), *_remnants(rows(networks, panel="a"))]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _stability(networks: pd.DataFrame) -> Iterator[Claim]:
    for (panel, symmetry, gating), group in networks.groupby(["panel", "symmetry", "gating"]):
        yield Claim(
            "stable",
            statement=f"The non-zero eigenvalues are stable with η = {symmetry:g} and a {gating} W",
            quantity=f"largest spectral abscissa in panel {panel}",
            paper_value="below 0",
            measured=group["abscissa"].max(),
            criterion=below(0),
            tolerance=SWITCHING,
        )
    yield Claim(
        "stable",
        statement="An ssRNN can chatter at the wall of a gate for ever, instead of settling",
        quantity="share of runs that reach the cap",
        measured=1 - networks["settled"].mean(),
        tolerance=SWITCHING,
    )


def _ellipse(networks: pd.DataFrame) -> Iterator[Claim]:
    for axis, direction in ("half_width", "real"), ("half_height", "imaginary"):
        predicted = networks[f"predicted_{axis}"]
        ratios = (networks[axis] / predicted.where(predicted > 0)).groupby(networks["panel"]).mean()
        panels = pd.DataFrame({"ratio": ratios, "error": (ratios - 1).abs()})
        yield Claim(
            "ellipse",
            statement=f"The bulk has the {direction} extent of the elliptic law (footnote 28)",
            quantity=f"{direction} half-axis over its prediction, in the worst panel",
            paper_value="about 1",
            measured=at_largest(panels, "ratio", of="error"),
            criterion=near(1, 0.2),
            tolerance=SWITCHING,
        )


def _remnants(networks: pd.DataFrame) -> Iterator[Claim]:
    for column, quantity in _REMNANTS.items():
        yield Claim(
            "frozen_start",
            statement="At the printed gain the end state is largely a frozen remnant of the initial one",
            quantity=f"{quantity}, panel a",
            measured=networks[column].mean(),
            tolerance=SWITCHING,
        )
