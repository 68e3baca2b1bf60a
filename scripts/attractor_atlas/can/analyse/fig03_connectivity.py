"""Fig 3: the ssRNN's spectrum under other ensembles of J and W."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import at_largest, rows


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        predicted_half_width=networks["radius"] * (1 + networks["symmetry"]),
        predicted_half_height=networks["radius"] * (1 - networks["symmetry"]),
    )
    sterner, networks = rows(networks, panel="none"), networks[networks["panel"] != "none"]
    tables = {"eigenvalues": eigenvalues, "networks": networks}
    claims = [*_stability(networks, sterner), *_ellipse(networks), _remnant(rows(networks, panel="a"))]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _stability(networks: pd.DataFrame, sterner: pd.DataFrame) -> Iterator[Claim]:
    statements = {
        "dense": "The bulk stays stable when J is strongly symmetric or antisymmetric",
        "diagonal": "The bulk stays stable when W is diagonal",
    }
    stable = partial(
        Claim,
        "stable",
        where="Section IV A; Fig 3",
        paper_value="below 0",
        criterion=below(0),
        reason="The bulk of an occasional finite network reaches the imaginary axis.",
        tolerance=SWITCHING,
    )
    for _, group in networks.groupby("panel"):
        first = group.iloc[0]
        yield stable(
            statement=statements[first["gating"]],
            quantity=f"largest spectral abscissa, η = {first['symmetry']:g} (panel {first['panel']})",
            measured=group["abscissa"].max(),
        )
    # At the printed gain and η = 0, ρ is below 1 in any state.
    yield stable(
        statement=statements["diagonal"],
        quantity=f"median spectral abscissa at g = {sterner['gain'].iloc[0]:g},"
        " where it needs the frozen units",
        measured=sterner["abscissa"].median(),
    )
    yield Claim(
        "stable",
        statement="An ssRNN can chatter at the wall of a gate, instead of settling",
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
            statement="The bulk resembles the spectrum of the elliptic ensemble",
            where="Footnote 28",
            quantity=f"{direction} half-axis over its prediction, in the worst panel",
            paper_value="about 1",
            measured=at_largest(panels, "ratio", of="error"),
            criterion=near(1, 0.2),
            tolerance=SWITCHING,
        )


def _remnant(networks: pd.DataFrame) -> Claim:
    return Claim(
        "frozen_start",
        statement="At the printed gain much of the end state is a frozen remnant of the initial one",
        quantity="share of units that are never active, panel a",
        measured=networks["never_active"].mean(),
        tolerance=SWITCHING,
    )
