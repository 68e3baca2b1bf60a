"""One bar for each of the paper's words, used in every statement that has the word."""

import math

import pandas as pd

from attractor_atlas.pipeline.criteria import above, at_least, below, between, near

TYPICALLY = above(0.5)
"""For a share of networks or channels, where the paper shows one example of what they do."""
NOT_TYPICALLY = below(0.5)
WILL_REST = above(0.8)
"""For the share of networks whose "dynamics will flow to" a fixed point, in a run of finite length."""
STABLE = below(0)
"""For a spectral abscissa."""
HALF = near(0.5, 0.05)
"""For "roughly half", and "on average N/2"."""

EQUAL = near(1, 0.1)
"""For a measurement over its large-N formula."""
RESEMBLES = near(1, 0.2)
"""For "strongly resembles"."""
SIMILAR = near(1, 0.25)
"""For "scales like" and "is similar to"."""
DOMINATES = between(2 / 3, 3 / 2)
"""For a time over the one that is said to dominate it."""
APPROXIMATELY = 0.05
"""The error that "≈" allows, and that of the median integral."""
FAR_BELOW = 50
"""The factor for "≪"."""

NO_TRACE = below(0.1)
"""For what "decays away", "does not interfere" or "vanishes on average", over its natural size."""
RAPIDLY = 10
"""Time constants, for "decays rapidly"."""
REASONABLY_GOOD = at_least(0.75)
"""For the share of a pulse that an integrator holds."""

VERY_LOW = 0.01
"""A speed over the initial mean speed. Below it a network with smooth gates counts as frozen."""
ORDERS_OF_MAGNITUDE = above(100)
FASTER = above(3)
SHORT_LIVED = below(0.1)
"""For a share of the run."""

HEAVY_TAIL = above(math.log(10) / math.log(5))
"""For (q99 − q90)/(q90 − q50). The bound is its value in any exponential distribution."""
WIDE_RANGE = above(2)
"""For q99 over the median."""


def is_held(shares: pd.Series) -> pd.Series:
    """Whether each pulse is "retained": it ends within 10% of its area. A missing one counts as lost."""
    return shares.between(0.9, 1.1)


def share_held(shares: pd.Series) -> float:
    """The share of these pulses that are held."""
    return is_held(shares).mean() if len(shares) else math.nan
