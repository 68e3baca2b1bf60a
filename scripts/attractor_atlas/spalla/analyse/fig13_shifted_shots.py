"""Fig 13: the shift that gives a single bump, by shooting and on the ring."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import at_least, exactly
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import at_largest, rows
from attractor_atlas.spalla.analyse.shots import outcome_claims, shot_tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.ring import bump_with_offset
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.shooting import critical_shift


@explained(NoBumpError, "spalla.fig13")
def run(settings: Settings) -> Analysis:
    figure, method = settings.fig13, settings.shooting
    unit = {"gain": figure.gain, "offset": figure.offset}
    critical = critical_shift(figure.asymmetry, **unit, excess=method.excess, step=method.step)
    shifts = {"below": figure.shifts.below, "critical": critical, "above": figure.shifts.above}
    cases = {case: (method.excess, shift) for case, shift in shifts.items()}
    tables = shot_tables(cases, **unit, asymmetry=figure.asymmetry, extent=method.extent, step=method.step)

    bump = bump_with_offset(figure.ring_length, figure.asymmetry, **unit)
    peak = at_largest(rows(tables["shots"], case="critical"), "x", of="field")
    x = np.linspace(0, method.extent, 41)
    x = x[np.abs(x - peak) < figure.ring_length / 2]
    tables["ring"] = pd.DataFrame({"x": x, "field": bump.field_at(x - peak), "shift": bump.shift})
    # The far tail of the critical shot magnifies the last bit of the shift.
    tolerances = {"shots.field": Tolerance(absolute=1e-4)}
    return Analysis(tables, _claims(tables["outcomes"], critical, bump.shift), tolerances)


def _claims(outcomes: pd.DataFrame, critical: float, on_ring: float) -> Iterator[Claim]:
    expected = {
        "below": ("A shift below Δx* oscillates", "peaks", at_least(2)),
        "critical": ("The shift Δx* gives a single bump", "peaks", exactly(1)),
        "above": ("A shift above Δx* diverges", "diverges", exactly(1)),
    }
    yield from outcome_claims("dx_star", outcomes, expected)
    for method, shift in [("by shooting", critical), ("on the ring", on_ring)]:
        yield Claim(
            "dx_star",
            statement=f"The critical shift, found {method}",
            quantity=f"Δx* {method}",
            measured=shift,
        )
