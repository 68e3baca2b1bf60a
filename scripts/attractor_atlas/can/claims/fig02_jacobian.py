"""Fig 2: the zero modes and the stable bulk of the gRNN's Jacobian."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.claims.tolerances import ROUNDING, SWITCHING
from attractor_atlas.can.claims.words import EQUAL, HALF, STABLE
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(networks: pd.DataFrame) -> Iterator[Statement]:
    at_rest = networks[networks["settled"]]  # the statements are about fixed points
    yield from _manifold(at_rest)
    yield from _edge(at_rest)


def _manifold(networks: pd.DataFrame) -> Iterator[Statement]:
    step = Measurement(
        "relative error of Eq 10 for the fixed point reached after a step of all frozen units, median",
        networks["step_error"].median(),
        below(0.01),
        paper_value="0",
        tolerance=ROUNDING,
    )
    text = "The fixed points form a continuum, with a dimension for each frozen unit"
    yield Statement("zero_modes", text, [step], where="Sections IV B and IV C 1")
    frozen = Measurement(
        "mean share of frozen units",
        (networks["frozen_units"] / networks["neurons"]).mean(),
        HALF,
        paper_value="1/2",
        tolerance=SWITCHING,
    )
    yield Statement("zero_modes-2", "About half the units are frozen", [frozen], where="Section IV C 1")
    abscissa = Measurement(
        "largest spectral abscissa of the active block",
        networks["abscissa"].max(),
        STABLE,
        paper_value="below 0",
        tolerance=SWITCHING,
    )
    text = "Apart from the zero modes, the Jacobian's eigenvalues lie in the left half-plane"
    yield Statement("abscissa", text, [abscissa], where="Fig 2, caption")


def _edge(networks: pd.DataFrame) -> Iterator[Statement]:
    radii, gaps = [], []
    for reading, form, symbol in ("as printed", "printed", "ρ²"), ("with a square root", "corrected", "ρ"):
        predicted = networks[f"{form}_abscissa"]
        radii.append(
            Measurement(
                f"radius of the bulk about −1 over {symbol}, mean over networks",
                (networks["reach"] / (predicted + 1)).mean(),
                EQUAL,
                paper_value="1",
                reading=reading,
                corrected=form == "corrected",
                tolerance=SWITCHING,
            )
        )
        gap = (networks["abscissa"] - predicted).mean()
        gaps.append(Measurement(f"mean of the abscissa minus ({symbol} − 1)", gap, tolerance=SWITCHING))
    yield Statement(
        "abscissa-2",
        "Eq A4 gives the edge of the Jacobian's non-zero spectrum",
        radii,
        where="Eq A4; Eq 13",
        reason="Eq A4 lacks the square root that Eq A9 implies; its zero, and so the bound of 3.27,"
        " is unaffected.",
    )
    text = "In a finite network the rightmost eigenvalue lies a little inside the disc"
    yield Statement("abscissa-3", text, gaps)
