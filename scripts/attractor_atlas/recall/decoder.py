"""The one decoder that serves every model. It is fitted to nothing."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array

TEMPLATE_ANGLES = np.radians(np.arange(360.0))
RESOLUTION = np.radians(0.25)
"""The mean absolute error of a perfect memory that is read to the nearest template."""
_TIE = 1e-9
_MOST_CHANGE = 1e3


class Decoder:
    """Reads an angle from rates. The rows of `templates` are the rates at evenly spaced angles, from 0."""

    def __init__(self, templates: ArrayLike) -> None:
        rates = checked_array("templates", templates, (None, None)).astype(float)
        self._peak, self._mean = np.abs(rates).max(), rates.mean(axis=0)
        self._templates = _unit_rows(rates - self._mean)
        self._directions = np.exp(2j * np.pi * np.arange(len(rates)) / len(rates))

    def angles(self, rates: ArrayLike) -> Array:
        """For each row, the angle of the template with the best cosine, after subtracting their mean.

        Tied templates give their circular mean. The angle is NaN where that does not exist, and where the
        rates have diverged or fallen silent: their peak is 1000 times above or below that of the templates.
        """
        states = np.asarray(rates, dtype=float)
        if states.ndim != 2 or states.shape[1] != len(self._mean):
            raise ValueError(f"rates must have shape (any, {len(self._mean)}), not {states.shape}")
        peaks = np.abs(states).max(axis=1, keepdims=True)
        is_readable = (peaks > self._peak / _MOST_CHANGE) & (peaks < self._peak * _MOST_CHANGE)
        cosines = _unit_rows(np.where(is_readable, states - self._mean, 0)) @ self._templates.T
        resultants = (cosines >= cosines.max(axis=1, keepdims=True) - _TIE) @ self._directions
        return np.where(np.abs(resultants) > _TIE, np.angle(resultants) % (2 * np.pi), np.nan)


def _unit_rows(vectors: Array) -> Array:
    lengths = np.sqrt(np.vecdot(vectors, vectors))[:, None]
    return vectors / np.where(lengths > 0, lengths, 1)
