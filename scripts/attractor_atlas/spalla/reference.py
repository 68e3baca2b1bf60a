"""The simulation as Appendix A words it, in plain numpy: what the fast paths are tested and timed against."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.spalla.lattice import Lattice


@names_a_wrong_model
def kernel_matrices(lattice: Lattice, sites: Array) -> tuple[Array, Array]:
    """K_S and K_A between every two units, which sit on these sites. The postsynaptic unit is the row."""
    half, spacing = lattice.side // 2, lattice.length / lattice.side
    offsets = [(axis[:, None] - axis + half) % lattice.side - half for axis in lattice.indices()[sites].T]
    distance = spacing * np.sqrt(sum(offset**2 for offset in offsets))
    np.fill_diagonal(distance, np.inf)
    symmetric = np.exp(-distance)
    along = np.where(2 * offsets[0] == -lattice.side, 0, spacing * offsets[0])
    return symmetric, along / distance * symmetric


@names_a_wrong_model
def connectivity(lattice: Lattice, maps: Array, asymmetry: float) -> Array:
    """J of Eq 34."""
    weights = np.zeros((lattice.neurons, lattice.neurons))
    for sites in maps:
        symmetric, antisymmetric = kernel_matrices(lattice, sites)
        weights += symmetric + asymmetry * antisymmetric
    return weights


def final_rates(weights: Array, start: Array, *, sparsity: float, steps: int) -> Array:
    """The rates after `steps` steps."""
    rates = start
    for _ in range(steps):
        field = np.maximum(weights @ rates, 0)
        rates = np.maximum(field - np.quantile(field, 1 - sparsity), 0)
        rates /= rates.mean()
    return rates


def overlaps(lattice: Lattice, rates: Array, maps: Array) -> Array:
    """m^μ of Eq 32 for each map."""
    symmetric, _ = kernel_matrices(lattice, np.arange(lattice.neurons))
    laid_out = rates[np.argsort(maps)]
    return np.vecdot(laid_out @ symmetric, laid_out) / lattice.neurons**2
