"""Fig 14: the profile of the bump at several asymmetries, on the ring and by shooting."""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.spalla.claims.fig14_profiles import statements
from attractor_atlas.spalla.claims.tolerances import SHOT_RATE
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, mean_rate
from attractor_atlas.spalla.ring import Bump, bump_with_offset
from attractor_atlas.spalla.settings import Settings, Shooting
from attractor_atlas.spalla.shooting import critical_shift, peaks, shoot

_SHOT_EXTENT = 200
_SYMMETRIC_EXCESS = 1e-6  # with no shift to tune, only a smaller start keeps the tail near u*


@explained(NoBumpError, "spalla.fig14")
def run(settings: Settings) -> Analysis:
    figure = settings.fig14
    x = np.linspace(-1, 1, 401) * figure.reach
    profiles, records = [], []
    for asymmetry in figure.asymmetries:
        bump = bump_with_offset(figure.ring_length, asymmetry, gain=figure.gain, offset=figure.offset)
        shift, shot = _shot(x, asymmetry, figure.gain, figure.offset, settings.shooting)
        rates = {
            "rate": figure.gain * mean_rate(bump.field_at(x)),
            "shot_rate": figure.gain * mean_rate(shot),
        }
        profiles.append(pd.DataFrame({"asymmetry": asymmetry, "x": x, **rates}))
        records.append({"asymmetry": asymmetry, **_summary(bump), "shot_shift": shift})
    bumps = pd.DataFrame(records)
    tolerances = {"profiles.shot_rate": SHOT_RATE}
    return Analysis({"profiles": pd.concat(profiles), "bumps": bumps}, statements(bumps), tolerances)


def _shot(x: Array, asymmetry: float, gain: float, offset: float, method: Shooting) -> tuple[float, Array]:
    """Δx*, and u at these distances from the first peak; NaN where the shot does not reach."""
    unit = {"gain": gain, "offset": offset, "step": method.step}
    shift = critical_shift(asymmetry, **unit, excess=method.excess)
    start = background(gain, offset) + (method.excess if asymmetry else _SYMMETRIC_EXCESS)
    field = shoot(start, **unit, asymmetry=asymmetry, shift=shift, extent=_SHOT_EXTENT)
    places = method.step * (np.arange(len(field)) - min(peaks(field), default=0))
    return shift, np.interp(x, places, field, left=np.nan, right=np.nan)


def _summary(bump: Bump) -> dict[str, float]:
    peak, base = bump.gain * mean_rate([bump.field[0], background(bump.gain, bump.offset)])
    return {"peak_rate": peak, "background_rate": base, "shift": bump.shift}
