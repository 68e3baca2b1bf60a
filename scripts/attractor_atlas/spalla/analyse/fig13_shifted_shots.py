"""Fig 13: the shift that gives a single bump, by shooting and on the ring."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.analyse.shots import shot_tables
from attractor_atlas.spalla.claims.fig13_shifted_shots import statements
from attractor_atlas.spalla.claims.tolerances import SHOT_TAIL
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
    claims = statements(tables["outcomes"], distance / np.ptp(bump.field), bump.shift)
    return Analysis(tables, claims, {"shots.field": SHOT_TAIL})
