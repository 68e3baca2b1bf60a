"""Fig 12: the starting value that gives a single bump when there is no asymmetry."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse.shots import diverges, oscillates, shot_tables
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
    return Analysis(tables, _claims(tables["outcomes"], gaps))


def _gap(excess: float, gain: float, offset: float, step: float) -> float:
    """From the first bump to the second."""
    start = background(gain, offset) + excess
    found = peaks(shoot(start, gain=gain, offset=offset, asymmetry=0, shift=0, extent=_FAR, step=step))
    return step * (found[1] - found[0]) if len(found) > 1 else math.nan


def _claims(outcomes: pd.DataFrame, gaps: list[float]) -> Iterator[Claim]:
    claim = partial(Claim, "separatrix", where="Appendix B; Fig 12")
    either_side = partial(claim, statement="A start below u* diverges, and one above it oscillates")
    yield diverges(either_side, outcomes, "below")
    yield oscillates(either_side, outcomes, "above")
    yield claim(
        statement="As the start comes down to u*, a single bump is left",
        quantity="least distance by which the second bump recedes when u₀ − u* shrinks a hundredfold",
        measured=smallest_step(gaps),
        criterion=above(1),
        tolerance=Tolerance(absolute=0.03),  # a peak may move by a step
    )
    yield Claim(
        "separatrix",
        statement="How many bumps the nearly critical shot has within the figure",
        quantity="peaks of the shot from just above u*",
        measured=lookup(outcomes, "peaks", case="critical"),
    )
