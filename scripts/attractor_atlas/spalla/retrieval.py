"""How many maps a fully connected network with any kernel can retrieve."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, Seed, generator, require_count, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.spalla.capacity import GrowingNetwork
from attractor_atlas.spalla.lattice import Lattice, random_maps, units_by_site
from attractor_atlas.spalla.measures import chance_overlap, single_map_overlap, unchecked_overlaps
from attractor_atlas.spalla.network import evolve

_LAST_FAILURES = 4


class Capacity(NamedTuple):
    """The retrieval of several networks as their load grows."""

    loads: Array
    """The numbers of maps p, in equal steps."""
    retrieved: Array
    """Whether a run retrieved a map, networks x loads."""

    @property
    def probability(self) -> Array:
        """p_r at each load."""
        return self.retrieved.mean(axis=0)

    @property
    def critical_load(self) -> int:
        """p_c, the load from which no network retrieves. α_c is this over N."""
        return int(self.loads[max(np.flatnonzero(self.probability), default=-1) + 1])

    @property
    def half_load(self) -> float:
        """The middle of the transition: the area under p_r, which is far less noisy than p_c."""
        return float(self.loads[0] * (0.5 + self.probability.sum()))


@names_a_wrong_model
def retrieval_capacity(
    lattice: Lattice,
    kernel: ArrayLike,
    *,
    sparsity: float,
    rng: Seed,
    networks: int = 10,
    steps: int = 50,
    share: float = 0.9,
    load_step: int = 2,
    compact: bool = False,
) -> Capacity:
    """Adds random maps to each network, `load_step` at a time, until retrieval has ended (Fig 10).

    A run starts from a cue in the first map. It retrieves if its largest overlap after `steps` steps is above
    a `share` of m₁. A network is given up after four failures in a row, and counts as failing from there on.
    `compact` is as in `GrowingNetwork`.
    """
    require_count("networks", networks)
    require_count("load_step", load_step)
    require_number("share", share, above=0, at_most=1)
    draws, cue = generator(rng), lattice.cue()
    needed = share * single_map_overlap(lattice, 1, sparsity=sparsity, kernel=kernel)
    alone = evolve(kernel, cue, sparsity=sparsity, steps=steps, lattice=lattice)[-1]
    if chance_overlap(lattice, alone).item() >= needed:
        raise ValueError(
            f"chance alone gives {share:g} of the overlap of a one-map network, so retrieval cannot be"
            " told from noise; the kernel holds no bump, or share is too low"
        )

    def outcomes() -> list[bool]:
        network, units = GrowingNetwork(lattice, compact=compact), np.empty((0, lattice.neurons), int)
        found: list[bool] = []
        while len(found) < _LAST_FAILURES or any(found[-_LAST_FAILURES:]):
            if len(units) > lattice.neurons:
                raise ValueError("retrieval never ends, even with more maps than units; raise share")
            maps = random_maps(draws, load_step + 1, lattice.neurons)
            maps = maps[1:] if found else maps[:-1]  # only the first map is the identity
            network.store(maps, kernel)
            units = np.concatenate([units, units_by_site(maps, lattice.neurons)])
            final = network.retrieve(cue, [1], sparsity=sparsity, steps=steps)
            found.append(bool(unchecked_overlaps(lattice, final, units).max() > needed))
        return found

    runs = [outcomes() for _ in range(networks)]
    count = max(map(len, runs))
    retrieved = np.array([run + [False] * (count - len(run)) for run in runs])
    return Capacity(load_step * np.arange(1, count + 1), retrieved)
