"""How far our own numbers may move on another CPU. No verdict uses these."""

from attractor_atlas.pipeline.claims import Tolerance

SOLVER = Tolerance(relative=1e-3, absolute=1e-4)
"""What rests on an interior-point solve."""
SEARCH = Tolerance(relative=0.01, absolute=0.01)
"""What rests on signs of single-precision abscissae, a few of which may flip."""
SHARE = Tolerance(absolute=0.03)
"""A share of few cases, or a ratio of two searches, which those flips move further."""
SINGLE = Tolerance(absolute=5e-3)
"""What rests on single-precision eigenvalues."""
CLIMB = Tolerance(relative=0.03, absolute=0.02)
"""A near tie between two thresholds can go either way."""
BORDERLINE_ROW = Tolerance(absolute=0.02)
"""One row at the edge of feasibility may fall either way."""
CURVES = {
    "solver_rows": SOLVER,
    "solver_rows.disagreement": Tolerance(absolute=1e-6),
    "stability.stable": SEARCH,
    "stability.non_normality": Tolerance(relative=1e-3),
}
"""For the tables that Figs 1 and S3 share."""
