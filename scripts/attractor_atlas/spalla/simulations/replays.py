"""A network that stores several maps, cued in each and started from random rates, for Fig 7."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.measures import chance_overlap, overlaps, single_map_overlap, velocities
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.simulations.runs import steps_to_reach


@dataclass(frozen=True)
class Memory:
    """The last of `maps` is not stored: it is a control."""

    lattice: Lattice
    maps: Array
    asymmetry: float
    sparsity: float
    steps: int

    @property
    def stored(self) -> Array:
        """The maps that the weights hold."""
        return self.maps[:-1]

    def reference(self) -> float:
        """m₁."""
        return single_map_overlap(self.lattice, self.asymmetry, sparsity=self.sparsity)

    def replay(self, cued: int, *, is_symmetric: bool = False) -> Array:
        """The history from a cue in one of `maps`."""
        kernel = interaction_kernel(self.lattice, 0 if is_symmetric else self.asymmetry)
        start = self.lattice.cue()[self.maps[cued]]
        return evolve(
            kernel, start, sparsity=self.sparsity, steps=self.steps, maps=self.stored, lattice=self.lattice
        )

    def cues(self, transient: int) -> pd.DataFrame:
        """A row for each cued map. `symmetric_speed` is that of the same network without K_A."""
        lattice, reference, records = self.lattice, self.reference(), []
        for cued, sites in enumerate(self.maps):
            steady, still = (self.replay(cued, is_symmetric=flag)[transient:] for flag in (False, True))
            means = overlaps(lattice, steady, self.maps).mean(axis=0)
            other = np.delete(means, [cued, len(self.stored)]).max()
            chance = chance_overlap(lattice, steady).mean()
            records.append(
                {
                    "dimensions": lattice.dimensions,
                    "is_stored": cued < len(self.stored),
                    "overlap": means[cued] / reference,
                    "other_overlap": other / reference,
                    "other_coherence": (other - chance) / (reference - chance),
                    "speed": velocities(lattice, steady, sites)[:, 0].mean(),
                    "symmetric_speed": velocities(lattice, still, sites)[:, 0].mean(),
                }
            )
        return pd.DataFrame(records)

    def retrieval_times(self, starts: Array, share: float) -> pd.DataFrame:
        """A row for each of `starts`, with the steps until some map has this `share` of m₁."""
        kernel, needed = interaction_kernel(self.lattice, self.asymmetry), share * self.reference()
        steps = [
            steps_to_reach(needed, self.lattice, kernel, start, self.sparsity, self.steps, self.stored)
            for start in starts
        ]
        return pd.DataFrame({"dimensions": self.lattice.dimensions, "steps": steps})
