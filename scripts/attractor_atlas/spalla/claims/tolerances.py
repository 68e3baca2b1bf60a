"""How far another CPU may move a number, where that is more than rounding."""

from attractor_atlas.pipeline.claims import Tolerance

AT_REST = Tolerance(absolute=1e-6)
"""What should be 0 is rounding error, grown over the run."""
UNSTEADY = Tolerance(relative=0.02, absolute=1e-4)
"""A bump that wavers may magnify rounding."""
CONTOURS = Tolerance(relative=1e-6, absolute=1e-6)

SEARCHED = Tolerance(relative=1e-3)
"""A maximum is flat, and the search for it may take another path."""
SEARCHED_GAP = Tolerance(absolute=1e-3)
"""A difference of two such values."""
SEARCHED_SLOPE = Tolerance(relative=0.02)
"""What is read from such a difference when it is small."""

SHOT_SHIFT = Tolerance(absolute=1e-8)
SHOT_TAIL = Tolerance(absolute=1e-4)
"""The far tail of the critical shot magnifies the last bit of the shift."""
SHOT_RATE = Tolerance(absolute=1e-5)
SHOT_PEAK = Tolerance(absolute=0.03)
"""A peak may move by a step."""

SINGLE_PRECISION = Tolerance(relative=1e-4)
# In the rest, a run on the edge of success may tip, which is worth 0.2 maps.
ONE_LOAD = Tolerance(absolute=0.6)
MEAN_LOAD = Tolerance(absolute=0.2)
ONE_RATIO = Tolerance(relative=0.1)
MEAN_RATIO = Tolerance(relative=0.02)
FITTED = Tolerance(absolute=0.05)
"""A centre, a width or an exponent that is read from several transitions."""
