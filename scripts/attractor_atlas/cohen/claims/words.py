"""One bar for each of the paper's words, used in every statement."""

from attractor_atlas.pipeline.criteria import above, at_least, at_most, below

SLIGHT = 0.1
"""A share that is negligible."""
GOOD_MATCH = MINOR = below(SLIGHT)
"""Of a relative error or effect: a good match, matching very well, minor, negligible."""
NEARLY_BEST = at_least(1 - SLIGHT)
"""Of a critical load over the best one."""
INSUBSTANTIAL = below(0.5)
"""Of the same ratio: no substantial stability."""
CLOSE_EIGENVALUE = 0.2
"""Close, or an acceptable approximation: within this, in units of the leak rate 1/τ."""
OFTEN = MOST = above(0.5)
"""Of a share of cases."""
ALL, NONE = at_least(0.95), at_most(0.05)
"""Of a share of cases, where the paper says that all "tend to be" or "seem" so."""
CLEAR = 1.5
"""A load is clearly below or above α_S if it differs from it by this factor."""
NEAR_LINEAR = at_most(0.1)
"""n ≈ 1, of the distance from 1."""
NEAR_SMOOTHNESS = 1
"""Two smoothnesses are near within this many octaves."""
STANDARD_ERRORS = 2
"""A mean of few rows or networks is given this many standard errors before it is said to miss."""
