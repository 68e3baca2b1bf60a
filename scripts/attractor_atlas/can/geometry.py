"""The metric and the extrinsic curvature of a sheet of the gRNN's manifold (Appendix B).

The frozen units are the coordinates of the sheet, and `state` is a fixed point on it.
"""

import warnings
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.linearisation import empirical_radius, jacobian, zero_modes
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.numerics.arrays import Array, checked_array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

_NEWTON_STEPS = 50


class Predictions(NamedTuple):
    """The large-N formulas, with averages taken over one state."""

    metric_trace: float
    """Tr Γ / N_f (Eq B9)."""
    printed_curvature: float
    """⟨Tr K²⟩ by Eqs B32-B33."""
    corrected_curvature: float
    """The same, with both terms divided by the normal's squared length (Eq B40)."""


@names_a_wrong_model
def metric(network: GatedNetwork, state: ArrayLike) -> Array:
    """g_μν (Eq 12)."""
    network.warn_unless_at_rest(state)
    tangents = zero_modes(network, state)
    return tangents.T @ tangents


@names_a_wrong_model
def bias_response(network: GatedNetwork, state: ArrayLike) -> Array:
    """D_a⁻¹ J^f. Its Gram matrix is Γ (Eq B8), and Eq B6 prints it, times φ', as the tangent."""
    active = _partition(network, state)
    block = jacobian(network, state)[np.ix_(active, active)]
    return np.linalg.solve(block, network.coupling[np.ix_(active, ~active)])


@names_a_wrong_model
def extrinsic_curvature(network: GatedNetwork, state: ArrayLike, normal_weights: ArrayLike) -> Array:
    """K_μν (Eq B26) along the normal Dᵀl, where l has a weight for each active unit."""
    (bending,) = _bending(network, state, [normal_weights])
    tangents = zero_modes(network, state)
    return tangents.T @ (bending[:, None] * tangents)


@names_a_wrong_model
def curvature_traces(
    network: GatedNetwork, state: ArrayLike, normal_weights: ArrayLike
) -> tuple[Array, Array]:
    """Tr K and Tr K² for each row l of `normal_weights`, without forming any K."""
    bending = _bending(network, state, normal_weights)
    tangents = zero_modes(network, state)
    overlaps = tangents @ tangents.T
    return bending @ np.diag(overlaps), np.sum(bending @ overlaps**2 * bending, axis=1)


@names_a_wrong_model
def predictions(network: GatedNetwork, state: ArrayLike) -> Predictions:
    """What Appendix B predicts at this state."""
    active, radius = _partition(network, state), empirical_radius(network, state)
    if radius >= 1:
        message = f"the formulas of Appendix B need ρ < 1, but this state has ρ = {radius:.3g}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    time_constant = 1 / (1 - radius**2)  # Eq 13
    # Summed over a population and divided by N, these are its share times its average.
    slopes = network.slopes(state) ** 2 / network.neurons
    bends = _second_derivative(network, state) ** 2 / network.neurons
    direct = bends[~active].sum()
    recurrent = bends[active].sum() * (slopes[~active].sum() * time_constant) ** 2
    length = 1 + slopes.sum()
    return Predictions(
        active.mean() * time_constant, direct / length + recurrent, (direct + recurrent) / length
    )


@names_a_wrong_model
def point_on_sheet(network: GatedNetwork, state: ArrayLike) -> Array:
    """The fixed point that has the frozen units of `state`, by Newton's method from its active ones."""
    point, active = network.checked_state(state), network.active(state)
    held = network.with_partition(active)
    for _ in range(_NEWTON_STEPS):
        residual = held.velocity(point)[active]
        point[active] -= np.linalg.solve(jacobian(held, point)[np.ix_(active, active)], residual)
        if np.all(np.abs(residual) < 1e-11):
            if flipped := np.sum(network.active(point) != active):
                message = f"the point lies beyond the edge of its sheet: {flipped} of its gates have flipped"
                warnings.warn(message, RuntimeWarning, stacklevel=2)
            return point
    raise ValueError("Newton's method found no fixed point near this state")


def _partition(network: GatedNetwork, state: ArrayLike) -> Array:
    if isinstance(network, SelfStabilisedNetwork):
        raise ValueError("the formulas of Appendix B are for a GatedNetwork, not a SelfStabilisedNetwork")
    active = network.active(state)
    if active.all() or not active.any():
        raise ValueError("a curved sheet needs both active and frozen units")
    network.warn_unless_at_rest(state)
    return active


def _second_derivative(network: GatedNetwork, state: ArrayLike) -> Array:
    return -2 * network.gain * network.rates(state) * network.slopes(state)


def _bending(network: GatedNetwork, state: ArrayLike, normal_weights: object) -> Array:
    """κ (Eq B22), a row for each normal."""
    active = _partition(network, state)
    weights = checked_array("normal_weights", np.asarray(normal_weights), (None, int(active.sum())))
    lengths = np.linalg.norm(weights @ jacobian(network, state)[active], axis=1, keepdims=True)
    if not lengths.all():
        raise ValueError("normal_weights must not be all zero")
    return weights @ network.coupling[active] * _second_derivative(network, state) / lengths
