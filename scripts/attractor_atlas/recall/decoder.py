"""The one decoder that serves every model. It is fitted to nothing."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array

TEMPLATE_ANGLES = np.radians(np.arange(360.0))
RESOLUTION = np.radians(0.25)
"""The mean absolute error of a perfect memory that is read to the nearest template."""
_TIE = 1e-9
_NEAR = np.arange(-2, 3)
_MOST_CHANGE = 1e3


class Decoder:
    """Reads an angle from rates. The rows of `templates` are the rates at evenly spaced angles, from 0."""

    def __init__(self, templates: ArrayLike) -> None:
        rates = checked_array("templates", templates, (None, None)).astype(float)
        self._peak, self._mean = np.abs(rates).max(), rates.mean(axis=0)
        self._templates = _unit_rows(rates - self._mean)
        self._contrast = _lengths(rates - self._mean).mean()
        self._directions = np.exp(2j * np.pi * np.arange(len(rates)) / len(rates))

    def angles(self, rates: ArrayLike) -> Array:
        """For each row, the angle of the template with the best cosine, after subtracting their mean.

        Tied templates give their circular mean. The angle is NaN where that does not exist, and where the
        rates have diverged or fallen silent: their peak is 1000 times above or below that of the templates,
        or what tells one angle from another is 1000 times fainter.
        """
        cosines = self._cosines(rates)
        resultants = (cosines >= cosines.max(axis=1, keepdims=True) - _TIE) @ self._directions
        return np.where(np.abs(resultants) > _TIE, np.angle(resultants) % (2 * np.pi), np.nan)

    def fine_angles(self, rates: ArrayLike) -> Array:
        """Between the templates: the peak of the quartic through the five cosines round the best."""
        cosines, count = self._cosines(rates), len(self._templates)
        best = cosines.argmax(axis=1)
        near = np.take_along_axis(cosines, (best[:, None] + _NEAR) % count, axis=1)
        _, slope, bend, third, fourth = np.polynomial.polynomial.polyfit(_NEAR, near.T, 4)
        shift = np.zeros(len(best))
        for _ in range(3):  # Newton's method
            rise = slope + shift * (2 * bend + shift * (3 * third + 4 * shift * fourth))
            curvature = 2 * bend + shift * (6 * third + 12 * shift * fourth)
            shift = np.clip(shift - rise / np.minimum(curvature, -1e-300), -1, 1)
        return np.where(cosines.any(axis=1), (best + shift) * 2 * np.pi / count % (2 * np.pi), np.nan)

    def _cosines(self, rates: ArrayLike) -> Array:
        """With each template; all zero for a row that cannot be read."""
        states = np.asarray(rates, dtype=float)
        if states.ndim != 2 or states.shape[1] != len(self._mean):
            raise ValueError(f"rates must have shape (any, {len(self._mean)}), not {states.shape}")
        peaks = np.abs(states).max(axis=1, keepdims=True)
        is_readable = (peaks > self._peak / _MOST_CHANGE) & (peaks < self._peak * _MOST_CHANGE)
        deviations = np.where(is_readable, states - self._mean, 0)
        cosines = _unit_rows(deviations) @ self._templates.T
        cosines[np.ptp(cosines, axis=1) * _lengths(deviations) < self._contrast / _MOST_CHANGE] = 0
        return cosines


def _lengths(vectors: Array) -> Array:
    return np.sqrt(np.vecdot(vectors, vectors))


def _unit_rows(vectors: Array) -> Array:
    lengths = _lengths(vectors)[:, None]
    return vectors / np.where(lengths > 0, lengths, 1)
