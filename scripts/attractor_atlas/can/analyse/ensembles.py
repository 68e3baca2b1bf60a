"""What the analyses share."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.schema import Span

SWITCHING = Tolerance(relative=1e-3, absolute=1e-5)
"""For runs through binary gates: on another CPU a gate that lies on its wall may flip a step later."""


def grid(span: Span) -> Array:
    """The values of a span."""
    return np.linspace(span.start, span.stop, span.points)
