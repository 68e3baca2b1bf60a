"""Fig 3: the ssRNN's spectrum under other ensembles of J and W."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.claims.tolerances import SLIDING, SWITCHING
from attractor_atlas.can.claims.words import RESEMBLES, STABLE
from attractor_atlas.pipeline.selection import at_largest, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_REASONS = {
    "dense": "The bulk of an occasional finite network reaches the imaginary axis.",
    "diagonal": "Wherever there is a bulk it is stable. The caption omits b, and a negative one freezes every"
    " unit, which leaves no bulk to test.",
}


def statements(networks: pd.DataFrame, at_high_gain: pd.DataFrame) -> Iterator[Statement]:
    for name, gating, text in [
        ("stable", "dense", "The bulk stays stable when J is strongly symmetric or antisymmetric"),
        ("stable-2", "diagonal", "The bulk stays stable when W is diagonal"),
    ]:
        yield Statement(
            name,
            text,
            list(_abscissae(rows(networks, gating=gating), rows(at_high_gain, gating=gating))),
            where="Section IV A; Fig 3",
            reason=_REASONS[gating],
        )
    capped = Measurement(
        "share of runs that reach the cap", 1 - networks["settled"].mean(), tolerance=SWITCHING
    )
    yield Statement("stable-3", "An ssRNN can chatter at the wall of a gate, instead of settling", [capped])
    yield Statement(
        "ellipse",
        "The bulk resembles the spectrum of the elliptic ensemble",
        list(_half_axes(networks)),
        where="Footnote 28",
    )
    remnant = Measurement(
        "share of units that are never active, panel a",
        rows(networks, panel="a")["never_active"].mean(),
        tolerance=SWITCHING,
    )
    text = "At the printed gain much of the end state is a frozen remnant of the initial one"
    yield Statement("frozen_start", text, [remnant])


def _abscissae(networks: pd.DataFrame, at_high_gain: pd.DataFrame) -> Iterator[Measurement]:
    """At the printed gain and η = 0, ρ is below 1 in any state; the high gain needs the frozen units."""
    for (panel, symmetry), own in networks.groupby(["panel", "symmetry"]):
        yield Measurement(
            f"largest spectral abscissa, η = {symmetry:g} (panel {panel})",
            own["abscissa"].max(),
            STABLE,
            paper_value="below 0",
            reading="printed gain",
            tolerance=SWITCHING,
        )
    for (gating, symmetry), own in at_high_gain.groupby(["gating", "symmetry"], sort=False):
        yield Measurement(
            f"median spectral abscissa at the high gain, η = {symmetry:g}, {gating} W",
            own["abscissa"].median(),
            STABLE,
            paper_value="below 0",
            reading="high gain",
            tolerance=SLIDING,
        )


def _half_axes(networks: pd.DataFrame) -> Iterator[Measurement]:
    for axis, direction in ("half_width", "real"), ("half_height", "imaginary"):
        predicted = networks[f"predicted_{axis}"]
        ratios = (networks[axis] / predicted.where(predicted > 0)).groupby(networks["panel"]).mean()
        panels = pd.DataFrame({"ratio": ratios, "error": (ratios - 1).abs()})
        yield Measurement(
            f"{direction} half-axis over its prediction, in the worst panel",
            at_largest(panels, "ratio", of="error"),
            RESEMBLES,
            paper_value="about 1",
            tolerance=SWITCHING,
        )
