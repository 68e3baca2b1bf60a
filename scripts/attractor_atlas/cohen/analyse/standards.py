"""How the paper's words are read, and how far our numbers may move, the same way in every claim."""

from attractor_atlas.pipeline.claims import Tolerance

GOOD_MATCH = 0.1
"""A good match, or a minor effect: within this share."""
CLOSE_EIGENVALUE = 0.2
"""Close eigenvalues: within this, in units of the leak rate 1/τ."""
OFTEN = 0.5
"""Often, or most: in more than this share of cases."""

SOLVER = Tolerance(relative=1e-3, absolute=1e-4)
"""For the regeneration check: what rests on an interior-point solve."""
SEARCH = Tolerance(relative=0.01, absolute=0.01)
"""What rests on signs of single-precision abscissae, a few of which may flip."""
