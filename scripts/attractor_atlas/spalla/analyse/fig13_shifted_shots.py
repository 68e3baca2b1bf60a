"""Fig 13: the shift that gives a single bump, by shooting and on the ring."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, exactly
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.spalla.analyse.shots import diverges, oscillates, shot_tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.ring import bump_with_offset
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.shooting import critical_shift, peaks


@explained(NoBumpError, "spalla.fig13")
def run(settings: Settings) -> Analysis:
    figure, method = settings.fig13, settings.shooting
    unit = {"gain": figure.gain, "offset": figure.offset}
    critical = critical_shift(figure.asymmetry, **unit, excess=method.excess, step=method.step)
    shifts = {"below": figure.shifts.below, "critical": critical, "above": figure.shifts.above}
    cases = {case: (method.excess, shift) for case, shift in shifts.items()}
    tables = shot_tables(cases, **unit, asymmetry=figure.asymmetry, extent=method.extent, step=method.step)

    bump = bump_with_offset(figure.ring_length, figure.asymmetry, **unit)
    shot = rows(tables["shots"], case="critical")
    tops = shot["x"].to_numpy()[peaks(shot["field"])]
    peak = tops[0] if len(tops) else math.nan  # with no peak in view, nothing aligns the two
    x = np.linspace(0, method.extent, 41)
    x = x[np.abs(x - peak) < figure.ring_length / 2]
    on_ring = bump.field_at(x - peak) if len(x) else x
    tables["ring"] = pd.DataFrame({"x": x, "field": on_ring, "shift": bump.shift})
    distance = max(np.abs(np.interp(x, shot["x"], shot["field"]) - on_ring), default=math.nan)
    claims = _claims(tables["outcomes"], distance / np.ptp(bump.field), abs(critical - bump.shift))
    # The far tail of the critical shot magnifies the last bit of the shift.
    return Analysis(tables, claims, {"shots.field": Tolerance(absolute=1e-4)})


def _claims(outcomes: pd.DataFrame, distance: float, disagreement: float) -> Iterator[Claim]:
    claim = partial(Claim, "dx_star", where="Appendix B; Fig 13")
    either_side = partial(
        claim, statement="On either side of one shift Δx*, the solution oscillates or diverges"
    )
    yield oscillates(either_side, outcomes, "below")
    yield diverges(either_side, outcomes, "above")
    single = partial(claim, statement="The shift Δx* gives the single bump that solves Eq 38")
    yield single(
        quantity="peaks of the shot, at the critical value",
        measured=lookup(outcomes, "peaks", case="critical"),
        criterion=exactly(1),
    )
    yield single(
        quantity="largest distance of that shot from the bump on a ring, as a share of its height",
        measured=distance,
        criterion=below(0.01),
        tolerance=Tolerance(absolute=1e-4),
    )
    yield Claim(
        "dx_star",
        statement="How well shooting agrees with the solution on the ring",
        quantity="difference in Δx* between the two methods",
        measured=disagreement,
        tolerance=Tolerance(absolute=1e-8),
    )
