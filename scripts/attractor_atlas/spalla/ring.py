"""The travelling bump of Eq 38, solved on a ring, in the orientation of Eq 36, where Δx ≥ 0.

At a given offset the bump is a saddle, which iteration leaves. With its peak held fixed instead, and the
offset left free, it attracts.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold, mean_rate

_POINTS_PER_LENGTH = 8
_MOST_ROUNDS = 3000
_FLAT = 1e-3
_MOST_DOUBLINGS = 10


class Bump(NamedTuple):
    """A solution u(x) on an even grid round the ring, with its peak at the first point."""

    field: Array
    length: float
    gain: float
    offset: float
    shift: float

    def field_at(self, positions: ArrayLike) -> Array:
        """u at any distances from the peak, by its Fourier series."""
        x = checked_array("positions", positions, (None,))
        modes = np.fft.rfft(self.field) / len(self.field)
        modes[1:-1] *= 2
        return np.polynomial.polynomial.polyval(np.exp(2j * np.pi * x / self.length), modes).real


def bump_with_peak(
    length: float,
    asymmetry: float,
    *,
    gain: float,
    peak: float,
    near: Bump | None = None,
    tolerance: float = 1e-10,
) -> Bump:
    """The bump whose field u reaches `peak`. Raises NoBumpError if the ring holds none.

    The iteration starts from the bump `near`, if that is on the same ring, and ends when a round moves the
    field by less than `tolerance`.
    """
    require_number("length", length, at_least=1, at_most=1e5)
    require_number("asymmetry", asymmetry, at_least=0)
    require_number("peak", peak)
    require_number("tolerance", tolerance, above=0)
    fold(gain)
    points = 2 * math.ceil(_POINTS_PER_LENGTH * length / 2)
    wavenumbers = 2 * np.pi * np.fft.rfftfreq(points, length / points)
    transfer = 2 * gain * (1 + 1j * asymmetry * wavenumbers) / (1 + wavenumbers**2)
    transfer[-1] = 0  # the shortest wave has no phase, so it cannot be shifted
    distance = wrap(np.arange(points) * length / points, length)
    field = peak - (max(peak, 0) + 2) * (1 - np.exp(-(distance**2) / 4))
    if near is not None and near.length == length:
        field = near.field + (peak - near.field[0])
    where = f"gain {gain:g}, peak {peak:g} and asymmetry {asymmetry:g} on a ring of length {length:g}"
    for _ in range(_MOST_ROUNDS):
        modes = transfer * np.fft.rfft(mean_rate(field))
        place = _maximum(modes, wavenumbers, length)
        recurrent = np.fft.irfft(modes * np.exp(1j * wavenumbers * place))
        offset = peak - recurrent[0]
        field, previous = recurrent + offset, field
        if not peak - field.min() > _FLAT:
            raise NoBumpError(f"there is no bump at {where}: the profile is flat")
        if np.abs(field - previous).max() < tolerance * max(1, peak):
            _require_single(field, where)
            return Bump(field, length, gain, float(offset), -float(wrap(place, length)))
    raise NoBumpError(f"no bump was found at {where}: the profile does not settle")


def bump_with_offset(length: float, asymmetry: float, *, gain: float, offset: float) -> Bump:
    """The bump at a given g and w. Raises NoBumpError if the ring holds none."""
    background(gain, offset)
    base, _ = fold(gain)

    def excess(height: float) -> float:
        return bump_with_peak(length, asymmetry, gain=gain, peak=base + height).offset - offset

    height = 4.0
    is_too_low = excess(height) > 0  # a taller bump needs a lower offset
    for _ in range(_MOST_DOUBLINGS):
        height, previous = height * (2 if is_too_low else 0.5), height
        if (excess(height) > 0) != is_too_low:
            peak = base + brentq(excess, previous, height, xtol=1e-10)
            return bump_with_peak(length, asymmetry, gain=gain, peak=peak)
    raise NoBumpError(f"no bump was found at gain {gain:g}, offset {offset:g} and asymmetry {asymmetry:g}")


def _maximum(modes: Array, wavenumbers: Array, length: float) -> float:
    """Where a Fourier series is largest: the best grid point, refined by Newton's method."""
    values = np.fft.irfft(modes)
    place = values.argmax() * length / len(values)
    for _ in range(3):
        terms = modes * wavenumbers * np.exp(1j * wavenumbers * place)
        curvature = terms.real @ wavenumbers
        if curvature > 0:
            place -= terms.imag.sum() / curvature
    return float(place)


def _require_single(field: Array, where: str) -> None:
    is_high = field > (field.max() + field.min()) / 2
    if np.count_nonzero(is_high != np.roll(is_high, 1)) > 2:
        raise NoBumpError(f"there is no single bump at {where}: the profile is a train of waves")
