"""Fig 12: the starting value that gives a single bump when there is no asymmetry."""

import math

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.spalla.analyse.shots import shot_tables
from attractor_atlas.spalla.claims.fig12_symmetric_shots import statements
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.shooting import peaks, shoot

_NUDGES, _FAR = (1e-1, 1e-3, 1e-5), 100


@explained(NoBumpError, "spalla.fig12")
def run(settings: Settings) -> Analysis:
    figure = settings.fig12
    excesses = {
        "below": figure.excesses.below,
        "critical": figure.excesses.critical,
        "above": figure.excesses.above,
    }
    tables = shot_tables(
        {case: (excess, 0.0) for case, excess in excesses.items()},
        gain=figure.gain,
        offset=figure.offset,
        asymmetry=0,
        extent=settings.shooting.extent,
        step=settings.shooting.step,
    )
    gaps = [_gap(excess, figure.gain, figure.offset, settings.shooting.step) for excess in _NUDGES]
    return Analysis(tables, statements(tables["outcomes"], gaps))


def _gap(excess: float, gain: float, offset: float, step: float) -> float:
    """From the first bump to the second."""
    start = background(gain, offset) + excess
    found = peaks(shoot(start, gain=gain, offset=offset, asymmetry=0, shift=0, extent=_FAR, step=step))
    return step * (found[1] - found[0]) if len(found) > 1 else math.nan
