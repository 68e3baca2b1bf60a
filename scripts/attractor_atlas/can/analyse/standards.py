"""How the paper's words are read, and how far our numbers may move, the same way in every claim."""

import math

import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above

SWITCHING = Tolerance(relative=1e-3, absolute=1e-5)
"""For runs through binary gates: on another CPU a gate that lies on its wall may flip a step later."""

TYPICALLY = above(0.5)
"""For a share of networks or channels, where the paper shows one example of what they do."""

UNGATED = "the same J and gain with no gates"


def share_retained(gains: pd.Series) -> float:
    """The share of pulses that are held to within 10% of their area. A missing one counts as lost."""
    return gains.between(0.9, 1.1).mean() if len(gains) else math.nan


def per_share(count: int) -> Tolerance:
    """For a share of this many chaotic runs, a few of which end otherwise on another CPU."""
    return Tolerance(absolute=min(1, 1.5 / math.sqrt(max(1, count))))
