"""The transfer function of the neurons."""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import erf

from attractor_atlas.numerics.arrays import Array


def rate(state: ArrayLike) -> Array:
    """φ(x) = erf(x/√2), element-wise (Eq 94)."""
    return erf(np.multiply(state, math.sqrt(0.5)))


def slope(state: ArrayLike) -> Array:
    """φ′(x), element-wise."""
    return math.sqrt(2 / math.pi) * np.exp(-0.5 * np.square(state))
