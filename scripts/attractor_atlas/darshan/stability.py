"""The stability matrix H (Eq 13), and its reduction to K principal components (Eq 93)."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan._kernels.products import single_product
from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

_ARNOLDI_VECTORS = 40


@names_a_wrong_model
def stability_matrix(network: Network, state: ArrayLike) -> Array:
    """H = -I + (W + gJ) diag φ′(x)."""
    matrix = network.weights()
    matrix *= slope(checked_array("state", state, (network.neurons,)))
    matrix[np.diag_indices(network.neurons)] -= 1
    return matrix


@names_a_wrong_model
def spectrum(network: Network, state: ArrayLike) -> Array:
    """All N eigenvalues of H, rightmost first."""
    return np.sort_complex(np.linalg.eigvals(stability_matrix(network, state)))[::-1]


@names_a_wrong_model
def rightmost_eigenvalues(network: Network, state: ArrayLike, count: int = 4) -> Array:
    """The rightmost eigenvalues of H by Arnoldi's method, which also resolves the edge of the bulk."""
    from scipy.sparse.linalg import LinearOperator, eigs

    require_count("count", count)
    vectors = max(_ARNOLDI_VECTORS, 3 * count)
    if network.neurons <= 2 * vectors:
        return spectrum(network, state)[:count]
    slopes = slope(checked_array("state", state, (network.neurons,)))

    def apply(vector: Array) -> Array:  # H + I, since ARPACK's tolerance is relative and H has a zero
        response = slopes * vector
        scattered = network.heterogeneity * single_product(network.disorder, response[None])[0]
        return scattered + network.feedback @ (response @ network.readout)

    shifted = LinearOperator(network.disorder.shape, apply, dtype=float)
    start = np.random.default_rng(0).standard_normal(network.neurons)
    values = eigs(shifted, count, which="LR", ncv=vectors, tol=1e-5, v0=start, return_eigenvectors=False)
    return np.sort_complex(values - 1)[::-1]


@names_a_wrong_model
def reduced_eigenvalues(
    reservoir: Reservoir,
    states: ArrayLike,
    targets: ArrayLike,
    components: int,
    *,
    coordinate: int | None = None,
    point: int = 0,
    cutoff: float = 1e-8,
) -> Array:
    """The eigenvalues of the K x K matrix of Eq 93 at `states[point]`, rightmost first.

    That matrix is H projected on the K leading components of the trained states, and needs no J.
    `coordinate` keeps only the loop through that coordinate of z. Components below `cutoff`, which
    the readout does not use, are left out.
    """
    fixed = checked_array("states", states, (None, reservoir.neurons)).astype(float)
    points = checked_array("targets", targets, (len(fixed), 2))
    require_count("components", components)
    require_count("point", point, at_least=0)
    require_number("point", point, below=len(fixed))
    require_number("cutoff", cutoff, above=0, below=1)
    if coordinate not in (None, 0, 1):
        raise ValueError(f"coordinate must be None, AMPLITUDE (0) or MANIFOLD (1), not {coordinate!r}")
    recurrent = fixed  # at a fixed point, x = (W + gJ) φ(x)
    if coordinate is not None:
        recurrent = fixed - np.outer(points[:, 1 - coordinate], reservoir.feedback[:, 1 - coordinate])
    axes, sizes, mixtures = np.linalg.svd(rate(fixed).T, full_matrices=False)
    kept = slice(min(components, np.count_nonzero(sizes > cutoff * sizes[0])))
    images = recurrent.T @ mixtures[kept].T / sizes[kept]
    return np.sort_complex(np.linalg.eigvals((axes[:, kept].T * slope(fixed[point])) @ images) - 1)[::-1]
