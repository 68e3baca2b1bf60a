"""Eq 28 at γ = 0 and at the one gain and threshold that the authors' script for Fig 8 uses.

That script takes the kernel's mean, 2/L, from K in Eq 28 but not in Eq 26, and sums Eq 28 on 60 points. Each
is applied here in turn to our own solution of Eq 26.
"""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.spalla.analyse.authors_results import FIG08_LENGTH as LENGTH
from attractor_atlas.spalla.mean_field import fold, mean_rate, mean_square_rate
from attractor_atlas.spalla.ring import bump_with_offset

GAIN, BELOW_FOLD, POINTS = 0.7, 1e-3, 60


def loads_at_authors_point() -> pd.DataFrame:
    """α by `method`: the `equations`, then with the mean `subtracted`, then on the `coarse` grid too."""
    offset = fold(GAIN)[1] - BELOW_FOLD
    bump, step = bump_with_offset(LENGTH, 0, gain=GAIN, offset=offset), LENGTH / POINTS
    rates = GAIN * mean_rate(bump.field_at(step * np.arange(POINTS) - LENGTH / 2))
    places = np.linspace(0, LENGTH, POINTS)  # their kernel is sampled at both ends of the ring
    kernel = np.exp(-np.abs(wrap(places[:, None] - places, LENGTH)))
    fields = {
        "equations": bump.field,
        "subtracted": bump.field - 2 * GAIN * mean_rate(bump.field).mean(),
        "coarse": step * (kernel - 2 / LENGTH) @ rates + offset,
    }
    loads = [1 / (GAIN**2 * LENGTH * mean_square_rate(field).mean()) for field in fields.values()]
    return pd.DataFrame({"method": list(fields), "gain": GAIN, "offset": offset, "load": loads})
