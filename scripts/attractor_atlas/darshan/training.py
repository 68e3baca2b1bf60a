"""Training by the recurrent autoencoder: settle the open loop (Eq 15), then fit the readout (Eq 38)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan.curves import decoded_angle
from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.periodic import wrap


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


def train(
    reservoir: Reservoir,
    targets: ArrayLike,
    *,
    cutoff: float = 1e-8,
    tolerance: float = 1e-12,
    max_steps: int = 2000,
) -> Trained:
    """Makes each row z of `targets` a fixed point. So is -z, so half of a curve is enough."""
    points = checked_array("targets", targets, (None, 2))
    states = open_loop_states(reservoir, points, tolerance=tolerance, max_steps=max_steps)
    return Trained(reservoir.closed(fit_readout(states, points, cutoff=cutoff)), states)


def tangential_error(outputs: ArrayLike, inputs: ArrayLike) -> Array:
    """Δ, the angle from each input z of the open loop to its output ẑ (Eq 16)."""
    after = checked_array("outputs", outputs, (None, 2))
    return wrap(decoded_angle(after) - decoded_angle(checked_array("inputs", inputs, after.shape)))
