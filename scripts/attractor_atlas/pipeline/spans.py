"""The values of a span in the settings."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.schema import Span


def linear_grid(span: Span) -> Array:
    """In equal steps."""
    return np.linspace(span.start, span.stop, span.points)


def geometric_grid(span: Span) -> Array:
    """In equal ratios."""
    return np.geomspace(span.start, span.stop, span.points)
