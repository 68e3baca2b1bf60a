"""What we find of the error against the delay and the damage."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.recall.analyse.summaries import exponent
from attractor_atlas.recall.settings import TypicalDamage

_TRANSIENT = 30  # τ in which a cue settles onto the attractor


def findings(curves: pd.DataFrame, typical: TypicalDamage, lost: float) -> Iterator[Statement]:
    late = rows(curves, varied="delay").query(f"value >= {_TRANSIENT}")
    exponents = [
        Measurement(
            f"exponent of the error against delays from {_TRANSIENT} τ on, {name}",
            exponent(rows(late, model=name), "value"),
            tolerance=Tolerance(absolute=0.15),
        )
        for name in curves["model"].unique()
    ]
    yield Statement(
        "growth", "How fast weak noise wears a memory away: an exponent of 0.5 is diffusion", exponents
    )
    gains = [
        Measurement(
            f"error of the static bump over that of the moving one, under the typical {kind}",
            lookup(curves, "error", model="spalla_static", varied=kind, value=level)
            / lookup(curves, "error", model="spalla_moving", varied=kind, value=level),
            tolerance=Tolerance(relative=0.1),
        )
        for kind, level in vars(typical).items()
    ]
    yield Statement("motion", "What a bump gains by moving, if its reader knows the time", gains)
    share = Measurement(
        "share of the trials of panels B to D that are scored at chance",
        lost,
        tolerance=Tolerance(absolute=0.005),
    )
    yield Statement("lost", "How often a network diverges or falls silent", [share])
