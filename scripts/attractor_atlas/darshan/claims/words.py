"""One bar for each of the paper's words, and the readings that several statements share."""

from attractor_atlas.pipeline.criteria import above, at_most, between, near

AGREES = near(1, 0.2)
"""For a simulated number over the predicted one: "good agreement", "fits well", "≈"."""
WITHIN_A_FACTOR = between(1 / 1.5, 1.5)
"""The same, read by eye from a logarithmic axis. It is only ever a second reading."""
STANDARD_ERRORS = 3
"""How many of them set a noisy mean apart from a theory, or from zero."""
LAW_ERROR = 0.15
"""The relative RMS error of a whole velocity curve that divides "agreement" from "deviations"."""
PREDICTS = 0.05
"""How near the true eigenvalue a theory must come to predict it, and the least change that counts."""
FOLLOWS = 0.3
"""How near a place a bump must come, in radians, to have gone there."""
HOLDS = at_most(0.02)
"""How far an angle that "persists", with "no motion", may drift, in radians."""
TYPICALLY = above(0.5)
"""For a share of networks or starts: "typically", "tend to"."""
GOES_WITH = above(0.3)
"""For the correlation of two quantities along a curve, where one "tends to" follow the other."""
FEW_STEPS = at_most(10)
"""The time, in τ, of "a few time steps"."""
SMALL_DEFORMATION = 0.5
"""The |h| of Fig 7B-C, which the paper gives as small."""

PRINTED_M, CODE_M = "with the printed M", "with the M of the authors' code"
"""Their code's M counts half of the curve. Both are tried where a ≥ 4, since stability then depends on M."""
ONE_NETWORK = "Rests on one network."
TOO_FEW = "the same random weights, trained on the few points of Fig 4A"
