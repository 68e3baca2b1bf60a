"""The storage capacity of the highly diluted network: Eq 28, maximised over gain and threshold."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.spalla import symmetric
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold, mean_square_rate
from attractor_atlas.spalla.ring import Bump, bump_with_peak

_LEAST_HEIGHT = 0.5  # in units of the noise; a search that gets lower is sliding into the flat state


class _Accuracy(NamedTuple):
    point: float
    """Of the place of the maximum. Its value is known to about the square of this."""
    field: float
    longest_ring: float
    """The rest of a longer map is background."""


_FINE, _ROUGH = _Accuracy(1e-4, 1e-10, 128), _Accuracy(2e-2, 1e-6, 48)


class Retrieval(NamedTuple):
    """A bump solution: its load α = p/C, gain g, offset w, and the height of its field above the lowest."""

    load: float
    gain: float
    offset: float
    height: float


def diluted_capacity(length: float, asymmetry: float) -> float:
    """α_c for maps of `length` L and `asymmetry` γ. Raises NoBumpError if the maps are too short."""
    return best_retrieval(length, asymmetry).load


def best_retrieval(length: float, asymmetry: float) -> Retrieval:
    """The local maximum of α among bumps. The flat state, which retrieves nothing, does not count."""
    return _search(length, asymmetry, None, _FINE)[0]


def diluted_capacities(lengths: ArrayLike, asymmetry: float) -> Array:
    """α_c at each of `lengths`, to about 1e-3 of its value. Each search starts where the last one ended."""
    start, loads = None, []
    for length in checked_array("lengths", lengths, (None,)):
        best, start = _search(length, asymmetry, start, _ROUGH if asymmetry else _FINE)
        loads.append(best.load)
    return np.array(loads)


def kernel_variance_share(length: ArrayLike, asymmetry: ArrayLike) -> Array:
    """The variance of K over its mean square. Dividing a load by it reads ⟨⟨K²⟩⟩ as in Eq 18, not Eq 29."""
    lengths = checked_array("length", length)
    if (lengths < 10).any():
        raise ValueError("length must be at least 10, since the kernel is taken to end within the map")
    return 1 - 4 / (lengths * (1 + checked_array("asymmetry", asymmetry) ** 2))


def _search(
    length: float, asymmetry: float, start: Array | None, accuracy: _Accuracy
) -> tuple[Retrieval, Array]:
    """The best bump, and its point in the coordinates of `_on_line` or `_on_ring`."""
    require_number("length", length, at_least=1)
    require_number("asymmetry", asymmetry)
    if asymmetry == 0:
        solve, usual = partial(_on_line, length), np.log([0.7, 0.6])
    else:
        solve = partial(_on_ring, length, abs(asymmetry), accuracy, [])
        usual = np.array([math.log(1.3 / math.hypot(1, asymmetry / 1.5)), 1.3])
    try:
        return _maximise(solve, usual if start is None else start, accuracy.point)
    except NoBumpError as error:
        raise NoBumpError(
            f"no bump solution maximises the load at length {length:g} and asymmetry {asymmetry:g}"
            f" ({error}); use longer maps or a smaller asymmetry"
        ) from None


def _on_line(length: float, point: Array) -> Retrieval:
    """At ln(g − 1/2) and ln(w* − w), so that every point has a bump."""
    gain = 0.5 + math.exp(point[0])
    offset = fold(gain)[1] - math.exp(point[1])
    height = symmetric.peak_field(gain, offset) - background(gain, offset)
    return Retrieval(symmetric.load(length, gain=gain, offset=offset), gain, offset, height)


def _on_ring(
    length: float, asymmetry: float, accuracy: _Accuracy, last: list[Bump], point: Array
) -> Retrieval:
    """At ln(g − 1/2) and the peak of the field. `last` keeps the latest bump, to start the next from."""
    gain = 0.5 + math.exp(point[0])
    bump = bump_with_peak(
        min(length, accuracy.longest_ring),
        asymmetry,
        gain=gain,
        peak=point[1],
        near=next(iter(last), None),
        tolerance=accuracy.field,
    )
    last[:] = [bump]
    integral = bump.length * mean_square_rate(bump.field).mean()
    if length > bump.length:
        integral += (length - bump.length) * mean_square_rate(background(gain, bump.offset))
    load = 1 / (gain**2 * (1 + asymmetry**2) * integral)  # L⟨⟨K²⟩⟩ = 1 + γ² (Eq 29)
    return Retrieval(float(load), gain, bump.offset, float(np.ptp(bump.field)))


def _maximise(solve: Callable[[Array], Retrieval], start: Array, precision: float) -> tuple[Retrieval, Array]:
    def cost(point: Array) -> float:
        solution = solve(point)
        if solution.height < _LEAST_HEIGHT:
            raise NoBumpError("the load keeps rising as the profile flattens")
        return -math.log(solution.load)

    simplex = start + 0.1 * np.array([[0, 0], [1, 0], [0, 1]])
    options = {"initial_simplex": simplex, "xatol": precision, "fatol": precision**2 / 10, "maxfev": 1000}
    result = minimize(cost, start, method="Nelder-Mead", options=options)
    if not result.success:
        raise RuntimeError(f"the search for the largest load did not converge: {result.message}")
    return solve(result.x), result.x
