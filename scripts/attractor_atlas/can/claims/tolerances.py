"""How far our own numbers may move on another CPU. No outcome depends on these."""

import math

from attractor_atlas.pipeline.claims import Tolerance

SWITCHING = Tolerance(relative=1e-3, absolute=1e-5)
"""For runs through binary gates: a gate that lies on its wall may flip a step later."""
SLIDING = Tolerance(absolute=0.02)
"""For the share held of a pulse that sends units along their walls, which can amplify rounding."""
ROUNDING = Tolerance(absolute=1e-3)
"""For an error that is itself near the tolerance of the solver."""
ON_A_WALL = Tolerance(absolute=2e-3)
"""Rounding decides the side of a start that lies exactly on a wall."""
TIME_TO_REST = Tolerance(relative=0.3)
"""For the median over runs with a chaotic transient."""

# With logistic gates the products are in single precision and the runs chaotic, so only statistics survive.
AVERAGE = Tolerance(absolute=0.03)
SPEED = Tolerance(relative=0.7)
DECORRELATED = Tolerance(absolute=0.15)
LATE_RATIO = Tolerance(relative=5)


def per_share(count: int) -> Tolerance:
    """For a share of this many chaotic runs, a few of which end otherwise."""
    return Tolerance(absolute=min(1, 1.5 / math.sqrt(max(1, count))))


def few_of(count: int) -> Tolerance:
    """For a share of this many runs that are seldom chaotic: 3% of them, or one, may end otherwise."""
    return Tolerance(absolute=max(0.03, 1.01 / max(1, count)))


def of_finite_networks(count: int) -> dict[str, Tolerance]:
    """For the tables `settling`, with this many networks of a size, and `held`."""
    return {
        "settling.share": per_share(count),
        "settling.time": TIME_TO_REST,
        **dict.fromkeys(["settling.lower_time", "settling.upper_time"], Tolerance(relative=0.5)),
        "settling.active_share": Tolerance(absolute=0.02),
        "held.share": Tolerance(absolute=0.3),
    }
