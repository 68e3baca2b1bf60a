"""How the paper's words are read, and how far our numbers may move, the same way in every claim."""

from attractor_atlas.pipeline.claims import Tolerance

SINGLE = Tolerance(relative=1e-4, absolute=1e-6)
"""For numbers that rest on products in single precision."""
SENSITIVE = Tolerance(relative=5e-3, absolute=1e-4)
"""For those that also rest on an ill-conditioned fit, or on where an iteration stopped."""
RESIDUAL = Tolerance(absolute=1e-4)
PREDICTS = 0.05
"""How near the true eigenvalue Eq 93 must come to count as predicting it."""
AGREES = 0.15
"""How far a velocity may be from Eq 4, in relative RMS error, and still agree with it."""
FOLLOWS = 0.3
"""How near an input a bump must come, in radians, to have followed it."""
HOLDS = 0.02
"""How far a remembered angle may drift, in radians."""
ONE_NETWORK = "Rests on one network."
UNTRAINED = "the same random weights, under the untrained ring's readout"
