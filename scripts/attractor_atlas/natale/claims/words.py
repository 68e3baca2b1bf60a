"""One bar for each of the paper's words, the same in every statement."""

from attractor_atlas.pipeline.criteria import Criterion, above, below, between, near_relative

PRINTED_RADIUS_IN_CUTOFFS = 0.78

BIT = 1.0
"""The paper calls a difference of one bit, or a factor of 2 in the capacity, small."""
HALF_BIT = 0.5
"""Two informations this close count as equal."""
SAME_PLACE = 0.01
"""The spacing of the sites, a pixel of the fit, and the precision to which the paper keeps a centre."""
AT_REST = 0.01
"""Σ|dr/dt| in units of aN/τ."""
LOCALISED = 0.9
"""A state is one bump if more than this share of all activity lies within 2ξ of its peak."""

MOST = above(0.5)
"""Also “tends to”, “predominantly” and “the majority”."""
NOT_MOST = below(0.5)
NEARLY_ALL = above(0.9)
"""Also “more or less the entire”, and “unique” with its exceptions."""
FEW = below(0.1)
ONLY = above(0.99)
SAME_BUMP = above(0.8)
"""The share of trials that agree, where the paper says that two stimuli give the same bump."""
NO_INFORMATION = below(HALF_BIT)
OF_THE_ORDER = between(0.5, 2)


def about_a_mean(printed: float) -> Criterion:
    """“≈”, of a mean over many bumps, which hardly differs between networks."""
    return near_relative(printed, 0.1)


def about(printed: float) -> Criterion:
    """“≈”, of a value that the paper reads off one network. Capacities differ by about 10% between them."""
    return near_relative(printed, 0.25)


def bump_diameter(cutoff: float) -> float:
    """By the paper's R_eff. A bump that ends within this of its site is “in the vicinity”."""
    return 2 * PRINTED_RADIUS_IN_CUTOFFS * cutoff
