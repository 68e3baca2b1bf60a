"""Interaction kernels, as arrays over the displacement d = x_i − x_j from presynaptic to postsynaptic unit.

Entry 0 is d = 0, and holds 0: no unit excites itself.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.spalla.lattice import Lattice

# The size of K_A along +x, at a distance in units of ξ (Eq 10 and Fig 5).
PROFILES: dict[str, Callable[[Array], Array]] = {
    "exponential": lambda distance: np.exp(-distance),
    "gaussian_derivative": lambda distance: distance * np.exp(-(distance**2)),
    "sine": np.sin,
    "step": lambda distance: np.where(distance < 1, 1.0, 0.0),
}


@names_a_wrong_model
def symmetric_kernel(lattice: Lattice) -> Array:
    """K_S = exp(−|d|)."""
    values = np.exp(-np.linalg.norm(lattice.displacements(), axis=1))
    values[0] = 0
    return values.reshape(lattice.shape)


@names_a_wrong_model
def antisymmetric_kernel(lattice: Lattice, profile: str = "exponential", width: float = 1.0) -> Array:
    """K_A = (d_x/|d|) profile(|d|/ξ), where ξ is the `width`."""
    if profile not in PROFILES:
        raise ValueError(f"profile must be one of {', '.join(PROFILES)}, not {profile!r}")
    require_number("width", width, above=0)
    displacements = lattice.displacements()
    distance = np.linalg.norm(displacements, axis=1)
    # Half-way round the ring a site is as much ahead as behind.
    is_sided = 2 * lattice.indices()[:, 0] % lattice.side != 0
    direction = np.divide(displacements[:, 0], distance, out=np.zeros_like(distance), where=is_sided)
    return (direction * PROFILES[profile](distance / width)).reshape(lattice.shape)


@names_a_wrong_model
def interaction_kernel(
    lattice: Lattice, asymmetry: float, profile: str = "exponential", width: float = 1.0
) -> Array:
    """K = K_S + γ K_A (Eq 4). A positive `asymmetry` γ moves the bump towards +x."""
    require_number("asymmetry", asymmetry)
    return symmetric_kernel(lattice) + asymmetry * antisymmetric_kernel(lattice, profile, width)


def checked_kernel(lattice: Lattice, kernel: ArrayLike) -> Array:
    """`kernel` in the lattice's shape. It may also be flat, with a value for each row of `displacements`."""
    values = checked_array("kernel", kernel)
    if values.shape not in (lattice.shape, (lattice.neurons,)):
        raise ValueError(
            f"kernel must have the lattice's shape {lattice.shape}, or a value for each of its"
            f" {lattice.neurons} sites, not shape {values.shape}"
        )
    return values.reshape(lattice.shape)


@names_a_wrong_model
def kernel_parts(lattice: Lattice, kernel: ArrayLike) -> tuple[Array, Array]:
    """The symmetric and the antisymmetric part of any kernel (Eq 4), which add up to it."""
    values = checked_kernel(lattice, kernel)
    mirrored = np.roll(np.flip(values), 1, range(values.ndim))
    return (values + mirrored) / 2, (values - mirrored) / 2
