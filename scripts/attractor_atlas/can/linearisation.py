"""The Jacobian away from the walls of the gates, its spectrum and its zero modes."""

import math

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model


@names_a_wrong_model
def jacobian(network: GatedNetwork, state: ArrayLike) -> Array:
    """D = [σ](−1 + J [φ' r]) (Eq A7)."""
    matrix = network.coupling * (network.slopes(state) * network.output_scale(state))
    matrix[np.diag_indices_from(matrix)] -= 1
    matrix[~network.active(state)] = 0
    return matrix


@names_a_wrong_model
def bulk_eigenvalues(network: GatedNetwork, state: ArrayLike) -> Array:
    """The spectrum of the active block D_a, by real part. D has these, and a zero for each frozen unit."""
    active = network.active(state)
    return np.sort_complex(np.linalg.eigvals(jacobian(network, state)[np.ix_(active, active)]))


@names_a_wrong_model
def empirical_radius(network: GatedNetwork, state: ArrayLike) -> float:
    """ρ of Eq A9, from this state's own φ' and r."""
    slopes = (network.slopes(state) * network.output_scale(state))[network.active(state)]
    return math.sqrt(slopes @ slopes / network.neurons)


@names_a_wrong_model
def zero_modes(network: GatedNetwork, state: ArrayLike) -> Array:
    """The right zero modes R, a column for each frozen unit in order (Eq B5).

    A column is 1 on its own unit and 0 on the other frozen ones, so it is also the tangent dh/df.
    """
    matrix, active = jacobian(network, state), network.active(state)
    modes = np.eye(network.neurons)[:, ~active]
    modes[active] = -np.linalg.solve(matrix[np.ix_(active, active)], matrix[np.ix_(active, ~active)])
    return modes
