"""The ring's mean field over a grid of heterogeneities, with NaN where the network is chaotic."""

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from attractor_atlas.darshan.theory import bulk_radius
from attractor_atlas.numerics.arrays import Array


def over(levels: Iterable[float], theory: Callable[..., float], amplitude: float, **more: Any) -> Array:
    """`theory(g, amplitude, **more)` at each g."""
    return np.array(
        [theory(g, amplitude, **more) if bulk_radius(g, amplitude) < 1 else math.nan for g in levels]
    )


def fine_grid(levels: Iterable[float]) -> Array:
    """Heterogeneities for a smooth curve from 0 to the largest of these."""
    return np.unique(np.linspace(0, max(levels), 37))
