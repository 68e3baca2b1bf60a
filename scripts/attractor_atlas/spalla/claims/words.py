"""One bar for each of the paper's words, used wherever the word is."""

import math

from attractor_atlas.pipeline.criteria import above, at_least, below, between, near, near_relative

MOVING = above(0.01)
"""A speed per step: one unit of the printed ring."""
CONSTANT = below(0.03)
"""The step-to-step SD of the speed, as a share of its mean."""
RIGID = below(0.05)
""""Without disruption": the same for the height of the bump."""
DIFFERENT = above(1.5)
"""The fastest speed over the slowest."""
RESHAPED = above(0.05)
"""A range of the skewness."""
FAST = below(20)
"""Steps: a tenth of the paper's usual run."""
RETRIEVED = at_least(0.95)
"""The printed share of m₁."""
NOISE = below(0.05)
"""An overlap, on a scale from chance (0) to m₁ (1)."""

AGREES = near_relative(1, 0.1)
"""A value over the formula or system that is said to give it."""
COINCIDES = below(0.01)
"""A distance between two shapes, or two points of one, as a share of its size."""
SCALES = below(0.03)
"""The relative distance from a fitted law."""
PROPORTIONAL = near(1, 0.25)
"""An exponent."""

SMALL_ASYMMETRY = 0.5
MODERATE_ASYMMETRY = between(0.6, 1.4)
"""Also "γ ∼ 1"."""
HIGHER = above(1.1)
"""One capacity over another, as are the next two."""
NOT_HEAVILY_IMPAIRED = above(0.8)
SAME_ORDER = {"within a factor of 10": above(0.1), "within a factor of √10": above(1 / math.sqrt(10))}
PEAKS = above(1.5)
"""The maps by which the best inner point beats both ends of a range."""
RAPIDLY = below(0.5)
"""The width of a transition over its half-load."""
