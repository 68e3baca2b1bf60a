"""The storage capacity of the highly diluted network: Eq 28, maximised over gain and threshold."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from attractor_atlas.numerics.arrays import Array, require_number
from attractor_atlas.spalla import symmetric
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold, mean_square_rate
from attractor_atlas.spalla.ring import bump_with_peak

_LONGEST_RING = 128.0  # the rest of a longer map is background, to within rounding
_LEAST_HEIGHT = 0.5  # in units of the noise; a search that gets lower is sliding into the flat state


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
    require_number("length", length, at_least=1)
    require_number("asymmetry", asymmetry)
    try:
        if asymmetry == 0:
            return _maximise(lambda point: _on_line(length, point), [math.log(0.7), math.log(0.6)])
        start = [math.log(1.3 / math.hypot(1, asymmetry / 1.5)), 1.3]
        return _maximise(lambda point: _on_ring(length, abs(asymmetry), point), start)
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


def _on_ring(length: float, asymmetry: float, point: Array) -> Retrieval:
    """At ln(g − 1/2) and the peak of the field."""
    gain = 0.5 + math.exp(point[0])
    bump = bump_with_peak(min(length, _LONGEST_RING), asymmetry, gain=gain, peak=point[1])
    integral = bump.length * mean_square_rate(bump.field).mean()
    if length > bump.length:
        integral += (length - bump.length) * mean_square_rate(background(gain, bump.offset))
    load = 1 / (gain**2 * (1 + asymmetry**2) * integral)  # L⟨⟨K²⟩⟩ = 1 + γ² (Eq 29)
    return Retrieval(float(load), gain, bump.offset, float(np.ptp(bump.field)))


def _maximise(solve: Callable[[Array], Retrieval], start: list[float]) -> Retrieval:
    def cost(point: Array) -> float:
        solution = solve(point)
        if solution.height < _LEAST_HEIGHT:
            raise NoBumpError("the load keeps rising as the profile flattens")
        return -math.log(solution.load)

    simplex = np.array(start) + 0.1 * np.array([[0, 0], [1, 0], [0, 1]])
    options = {"initial_simplex": simplex, "xatol": 1e-4, "fatol": 1e-9, "maxfev": 1000}
    result = minimize(cost, start, method="Nelder-Mead", options=options)
    if not result.success:
        raise RuntimeError(f"the search for the largest load did not converge: {result.message}")
    return solve(result.x)
