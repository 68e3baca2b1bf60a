"""The size of a bump, from a two-dimensional Gaussian fitted to its pixel image (Fig 2)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import leastsq

from attractor_atlas.natale.centre import centre_of_excitation, has_centre
from attractor_atlas.natale.torus import checked_points
from attractor_atlas.numerics.arrays import Array, checked_array, require_count
from attractor_atlas.numerics.periodic import wrap

_PULL = 0.01  # toward the first guess; it decides only what a bump of a few neurons leaves open
_WINDOW = 7  # in first guesses of the width; pixels further out cannot move the fit
_CONVERGED = (1, 2, 3, 4)  # MINPACK's codes


class FitError(ArithmeticError):
    """No Gaussian could be fitted to the rates."""


class Bump(NamedTuple):
    """A Gaussian on the torus: its height, its centre, and σ_x and σ_y."""

    height: float
    x: float
    y: float
    x_width: float
    y_width: float

    @property
    def radius(self) -> float:
        """R_eff: half the full width at half maximum, as a geometric mean over the two axes."""
        return math.sqrt(2 * math.log(2) * self.x_width * self.y_width)

    def rates_at(self, points: ArrayLike) -> Array:
        """Its value at each point."""
        offsets = wrap(checked_array("points", points, (None, 2)) - (self.x, self.y), 1.0)
        return self.height * np.exp(-0.5 * ((offsets / (self.x_width, self.y_width)) ** 2).sum(axis=1))


def pixel_image(rates: ArrayLike, positions: ArrayLike, pixels: int = 100) -> tuple[Array, Array]:
    """The mean rate (0 if empty) and the number of neurons in each pixel, both indexed [x, y]."""
    require_count("pixels", pixels)
    places = checked_points("positions", positions)
    column, row = (places * pixels).astype(int).T
    index = column * pixels + row
    counts = np.bincount(index, minlength=pixels**2)
    sums = np.bincount(index, checked_array("rates", rates, (len(places),)), pixels**2)
    return (sums / np.maximum(counts, 1)).reshape(pixels, pixels), counts.reshape(pixels, pixels)


def fit_bump(
    rates: ArrayLike,
    positions: ArrayLike,
    threshold: float = 0.2,
    pixels: int = 100,
    *,
    skip_empty: bool = True,
) -> Bump | None:
    """The least-squares Gaussian through the pixels that hold a neuron; None if no rate passes `threshold`.

    `threshold` is a rate. Without `skip_empty`, a pixel with no neuron counts as silent.
    A bump of one or two neurons still has a fit, though it says little: no width is below a pixel's.
    """
    means, counts = pixel_image(rates, positions, pixels)
    centre = centre_of_excitation(rates, positions, threshold)
    if not has_centre(centre):
        return None
    column, row = np.nonzero((counts > 0) | (not skip_empty))
    across, along = pixels * wrap((np.arange(pixels) + 0.5) / pixels - centre[:, None], 1.0)
    offsets, values = np.array([across[column], along[row]]), means[column, row] / means.max()
    height, shift, variances = _fit_gaussian(offsets, values)
    place, widths = (centre + shift / pixels) % 1, np.sqrt(variances) / pixels
    return Bump(float(height * means.max()), *map(float, place), *map(float, widths))


def _fit_gaussian(offsets: Array, values: Array) -> tuple[float, Array, Array]:
    """Lengths are in pixels. A variance is 1/12, that of a pixel, plus the square of a parameter."""

    core = np.where(values > 0.1, values, 0)
    widths = np.sqrt(offsets**2 @ core / core.sum() + 1)
    start, tether = np.array([1, 0, 0, *widths]), _PULL / np.array([1, *widths, *widths])
    is_near = ((offsets / widths[:, None]) ** 2).sum(axis=0) < _WINDOW**2
    offsets, values = offsets.compress(is_near, axis=1), values[is_near]

    def parts(parameters: Array) -> tuple[Array, Array]:
        away = offsets - parameters[1:3, None]
        pulls = away / (parameters[3:, None] ** 2 + 1 / 12)
        # The floor spares exp its slow path for numbers that underflow.
        return pulls, np.exp(np.maximum(-0.5 * (away * pulls).sum(axis=0), -100))

    def residuals(parameters: Array) -> Array:
        return np.append(parameters[0] * parts(parameters)[1] - values, tether * (parameters - start))

    def jacobian(parameters: Array) -> Array:
        pulls, shape = parts(parameters)
        by_shift = parameters[0] * shape * pulls
        return np.hstack(
            [np.vstack([shape, by_shift, by_shift * pulls * parameters[3:, None]]), np.diag(tether)]
        )

    best, _, _, message, code = leastsq(
        residuals, start, Dfun=jacobian, col_deriv=True, full_output=True, ftol=1e-7, maxfev=5000
    )
    if code not in _CONVERGED:
        raise FitError(f"the Gaussian fit did not converge: {message}")
    return best[0], best[1:3], best[3:] ** 2 + 1 / 12
