"""Reading a memory out of the rates: the centre of excitation, and how many neurons take part."""

import warnings

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.natale.torus import NO_CENTRE, checked_points
from attractor_atlas.numerics.arrays import Array, checked_array, require_number

_FAR_ABOVE_MEAN = 100  # the paper's thresholds are 10 and 50 times the mean rate
_FEWEST_FOR_A_BUMP = 64


def centre_of_excitation(
    rates: ArrayLike, positions: ArrayLike, threshold: float = 0.2, *, weighted: bool = True
) -> Array:
    """The mean position on the torus of the neurons whose rate is above `threshold`, or NO_CENTRE.

    `threshold` is a rate: the default is 10a for the paper's a. `rates` is one state, or a state in each
    row. Unlike the printed formula this is periodic, and is normalised by the rates of the active
    neurons. The printed formula is `weighted` by the rates; Fig 3 comes out only without that.
    """
    places = checked_points("positions", positions)
    require_number("threshold", threshold, at_least=0)
    is_single = np.ndim(rates) == 1
    states = np.atleast_2d(
        checked_array("rates", rates, (len(places),) if is_single else (None, len(places)))
    )
    active = np.flatnonzero(states > threshold)
    _question_threshold(states, threshold, len(active))
    state, neuron = np.divmod(active, len(places))
    weights = states.ravel()[active].astype(float) if weighted else np.ones(len(active))
    peaks = states.argmax(axis=1)
    totals = np.bincount(state, weights, len(states))
    found = totals > 0
    centres = np.full((len(states), 2), NO_CENTRE)
    for axis, coordinates in enumerate(np.ascontiguousarray(places.T)):
        offsets = coordinates[neuron] - coordinates[peaks][state]
        moments = np.bincount(state, weights * (offsets - np.rint(offsets)), len(states))
        # The second modulo is for a tiny negative number, which the first rounds to 1.
        centres[found, axis] = (coordinates[peaks[found]] + moments[found] / totals[found]) % 1 % 1
    return centres[0] if is_single else centres


def _question_threshold(states: Array, threshold: float, active: int) -> None:
    """Warns of a threshold that cannot have been meant for these rates, such as one in units of a."""
    is_high = not active and threshold > _FAR_ABOVE_MEAN * states.mean() > 0
    is_low = active > states.size / 2 and states.shape[1] >= _FEWEST_FOR_A_BUMP and threshold > 0
    if is_high or is_low:
        warnings.warn(
            f"{'no neuron is' if is_high else 'most neurons are'} above the threshold {threshold:g}. It is a"
            f" rate, not a multiple of a; for these rates the paper's 10a is {10 * states.mean():.3g}",
            stacklevel=3,
        )


def has_centre(centres: ArrayLike) -> Array:
    """Whether each state had an active neuron."""
    points = checked_array("centres", centres)
    if points.shape[-1:] != (2,):
        raise ValueError(f"centres must have a last axis of length 2, not shape {points.shape}")
    return points[..., 0] != NO_CENTRE


def participation_number(rates: ArrayLike, power: float = 1.0) -> float:
    """p_ν = (Σ r^ν)² / Σ r^2ν of one state: a count of the active neurons that needs no threshold."""
    require_number("power", power, above=0)
    state = checked_array("rates", rates, (None,)).astype(float)
    if state.min() < 0:
        raise ValueError("rates must not be negative")
    if state.max() == 0:
        return 0.0
    shares = (state / state.max()) ** power
    return float(shares.sum() ** 2 / (shares**2).sum())
