"""What the paper says of the zeros of the characteristic function."""

import math
from collections.abc import Iterator

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.criteria import at_least, below
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims import fig03_equations

_ON_THE_LINE = below(0.05)  # a little over a cell of the authors' grid


def statements(zeros: dict[float, Array], gain: float) -> Iterator[Statement]:
    """`zeros` holds those off the real axis, by γ."""
    count = Measurement(
        "least number of zeros off the real axis, in the part of the plane that is drawn",
        min(map(len, zeros.values())),
        at_least(2),
        paper_value="a pair",
    )
    yield Statement(
        "roots", "The characteristic function has a pair of complex zeros", [count], where="Eq 14; Fig 3"
    )
    real_part = Measurement(
        "largest |Re k| of a zero at γ = 0, to the nearest cell",
        max(np.abs(zeros.get(0, np.empty(0)).real), default=math.nan),
        _ON_THE_LINE,
        paper_value="0",
    )
    yield Statement(
        "roots-2",
        "Without asymmetry those zeros are purely imaginary",
        [real_part],
        where="After Eq 15; Fig 3",
    )
    wavenumber = math.sqrt(2 * gain - 1)
    distance = Measurement(
        "largest distance from the line of fixed sparsity to the nearest zero, to the nearest cell",
        np.max([min(np.abs(found.imag - wavenumber), default=math.nan) for found in zeros.values()]),
        _ON_THE_LINE,
        paper_value="0",
    )
    yield Statement(
        "roots-3",
        "At each γ a shift exists that gives the bump the sparsity of the symmetric one",
        [distance],
        where="After Eq 16; Fig 3",
    )
    yield from fig03_equations.statements(gain)
