"""Fig 2: the zero modes and the stable bulk of the gRNN's Jacobian."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import rows

_ROUNDING = Tolerance(absolute=1e-3)


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        printed_abscissa=networks["radius"] ** 2 - 1, corrected_abscissa=networks["radius"] - 1
    )
    distances = np.sort(np.hypot(eigenvalues["real"] + 1, eigenvalues["imag"]).to_numpy())
    radii = np.linspace(0, distances.max(initial=1), 201)
    outside = len(distances) - np.searchsorted(distances, radii, side="right")
    beyond = pd.DataFrame({"radius": radii, "share": outside / max(1, len(distances))})
    tables = {"eigenvalues": rows(eigenvalues, network=0), "networks": networks, "beyond": beyond}
    tolerances = dict.fromkeys(tables, SWITCHING) | {"networks.step_error": _ROUNDING}
    return Analysis(tables, [*_manifold(networks), *_edge(networks)], tolerances)


def _manifold(networks: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "zero_modes",
        statement="The fixed points form a continuum, with a dimension for each frozen unit",
        where="Sections IV B and IV C 1",
        quantity="relative error of Eq 10 for the fixed point reached after a step of all frozen units,"
        " median",
        paper_value="0",
        measured=networks["step_error"].median(),
        criterion=below(0.01),
        tolerance=_ROUNDING,
    )
    yield Claim(
        "zero_modes",
        statement="About half the units are frozen",
        where="Section IV C 1",
        quantity="mean share of frozen units",
        paper_value="1/2",
        measured=(networks["frozen_units"] / networks["neurons"]).mean(),
        criterion=near(0.5, 0.05),
        tolerance=SWITCHING,
    )
    yield Claim(
        "abscissa",
        statement="Apart from the zero modes, the Jacobian's eigenvalues lie in the left half-plane",
        where="Fig 2, caption",
        quantity="largest spectral abscissa of the active block",
        paper_value="below 0",
        measured=networks["abscissa"].max(),
        criterion=below(0),
        tolerance=SWITCHING,
    )


def _edge(networks: pd.DataFrame) -> Iterator[Claim]:
    for reading, form, symbol in ("as printed", "printed", "ρ²"), ("with a square root", "corrected", "ρ"):
        predicted = networks[f"{form}_abscissa"]
        yield Claim(
            "abscissa",
            statement="Eq A4 gives the edge of the Jacobian's non-zero spectrum",
            where="Eq A4; Eq 13",
            reading=reading,
            corrected=form == "corrected",
            quantity=f"radius of the bulk about −1 over {symbol}, mean over networks",
            paper_value="1",
            measured=(networks["reach"] / (predicted + 1)).mean(),
            criterion=near(1, 0.1),
            reason="Eq A4 lacks the square root that Eq A9 implies; its zero, and so the bound of 3.27,"
            " is unaffected.",
            tolerance=SWITCHING,
        )
        yield Claim(
            "abscissa",
            statement="In a finite network the rightmost eigenvalue lies a little inside the disc",
            quantity=f"mean of the abscissa minus ({symbol} − 1)",
            measured=(networks["abscissa"] - predicted).mean(),
            tolerance=SWITCHING,
        )
