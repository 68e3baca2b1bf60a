"""Training by the recurrent autoencoder: settle the open loop (Eq 15), then fit the readout (Eq 38)."""

import warnings
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan.attraction import manifold_stability
from attractor_atlas.darshan.curves import decoded_angle
from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.open_loop import NotSettledError, open_loop_states
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.periodic import wrap

_FITS = 1e-3  # the largest error of a decoded target, as a share of the curve's size


class ManifoldWarning(UserWarning):
    """A trained network does not hold the curve that it was given."""


class Trained(NamedTuple):
    """A trained network, and its fixed points at the targets."""

    network: Network
    states: Array


def fit_readout(states: ArrayLike, targets: ArrayLike, *, cutoff: float = 1e-8) -> Array:
    """The W_out of least norm that decodes each state as its target.

    Singular values of the rates below `cutoff` times the largest are dropped. Inverting their correlation
    matrix (Eq 33) would square a condition number that reaches 1e10.
    """
    rates = rate(checked_array("states", states, (None, None)).astype(float))
    require_number("cutoff", cutoff, above=0, below=1)
    return np.linalg.lstsq(rates, checked_array("targets", targets, (len(rates), 2)), rcond=cutoff)[0]


@names_a_wrong_model
def train(
    reservoir: Reservoir,
    targets: ArrayLike,
    *,
    cutoff: float = 1e-8,
    tolerance: float = 1e-12,
    max_steps: int = 2000,
    check: bool = True,
) -> Trained:
    """Makes each row z of `targets` a fixed point. So is -z, so half of a curve is enough.

    Gives a ManifoldWarning if the readout misses a target or the result is unstable; `manifold_stability`
    has the details. `check=False` saves that work, which takes about as long as the training.
    """
    points = checked_array("targets", targets, (None, 2))
    states = open_loop_states(reservoir, points, tolerance=tolerance, max_steps=max_steps)
    network = reservoir.closed(fit_readout(states, points, cutoff=cutoff))
    if check and (fault := _fault(network, states, points, max_steps)):
        warnings.warn(fault, ManifoldWarning, stacklevel=2)
    return Trained(network, states)


def _fault(network: Network, states: Array, targets: Array, max_steps: int) -> str:
    if (miss := np.abs(network.decode(states) - targets).max()) > _FITS * np.abs(targets).max():
        return f"the readout misses a target by {miss:.2g}: use more neurons, or a lower cutoff"
    try:
        stability = manifold_stability(network, states, max_steps=max_steps)
    except NotSettledError as error:
        return f"the trained curve may be unstable: {error}"
    if stability.is_stable:
        return ""
    if stability.across.max() < 0:
        return (
            f"the trained curve is unstable along itself: target {stability.along.argmax()} repels at a rate"
            f" of {stability.along.max():.2g}/τ. Train on more points"
        )
    return (
        f"the trained curve is unstable at {np.sum(stability.across >= 0)} of {len(targets)} targets, with a"
        f" growth rate of up to {stability.across.max():.2g}/τ. The network holds -z with each z, so a curve"
        " needs that symmetry; a rounder one is more often stable"
    )


def tangential_error(outputs: ArrayLike, inputs: ArrayLike) -> Array:
    """Δ, the angle from each input z of the open loop to its output ẑ (Eq 16)."""
    after = checked_array("outputs", outputs, (None, 2))
    return wrap(decoded_angle(after) - decoded_angle(checked_array("inputs", inputs, after.shape)))
