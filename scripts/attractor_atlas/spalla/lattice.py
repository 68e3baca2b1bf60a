"""The periodic lattice of preferred locations, and the maps that place units on it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import (
    Array,
    Seed,
    checked_array,
    generator,
    require_count,
    require_number,
)
from attractor_atlas.numerics.periodic import wrap


@dataclass(frozen=True)
class Lattice:
    """`side` sites along each axis of a torus of `length` L. Sites are numbered with x varying slowest."""

    side: int
    length: float
    dimensions: int = 1

    def __post_init__(self) -> None:
        require_count("side", self.side, at_least=3)
        require_number("length", self.length, above=0)
        require_count("dimensions", self.dimensions)

    @property
    def neurons(self) -> int:
        """N, one for each site."""
        return int(self.side) ** self.dimensions

    @property
    def shape(self) -> tuple[int, ...]:
        """That of a kernel, or of the activity laid out in a map."""
        return (self.side,) * self.dimensions

    def indices(self) -> Array:
        """The whole-number position of each site, N x dimensions."""
        return np.indices(self.shape).reshape(self.dimensions, -1).T

    def coordinates(self) -> Array:
        """The position of each site, N x dimensions."""
        return self.indices() * self.length / self.side

    def displacements(self) -> Array:
        """The nearest image of each site as seen from site 0, N x dimensions."""
        half = self.side // 2  # wrapping whole numbers keeps d and -d exactly opposite
        return ((self.indices() + half) % self.side - half) * self.length / self.side

    def cue(self, place: ArrayLike | None = None) -> Array:
        """Activity at each site that falls exponentially with the distance from `place`, or from the middle.

        `cue(place)[maps[μ]]` is that cue in map μ.
        """
        if place is None:
            offsets = self.coordinates() - self.length / 2
        else:
            centre = checked_array("place", np.atleast_1d(place), (self.dimensions,))
            offsets = wrap(self.coordinates() - centre, self.length)
        return np.exp(-np.linalg.norm(offsets, axis=1))


def random_maps(rng: Seed, count: int, neurons: int) -> Array:
    """The site of each unit in each of `count` maps. Units are numbered by their site in the first."""
    require_count("count", count)
    require_count("neurons", neurons)
    draws = generator(rng)
    return np.array([np.arange(neurons), *(draws.permutation(neurons) for _ in range(count - 1))])


def units_by_site(maps: ArrayLike, neurons: int) -> Array:
    """The unit on each site of each map. Raises ValueError unless every row of `maps` is a permutation."""
    checked_array("maps", maps, (None, neurons))
    sites = np.asarray(maps)
    units = np.full(sites.shape, -1)
    if sites.dtype.kind in "iu" and sites.min() >= 0 and sites.max() < neurons:
        np.put_along_axis(units, sites, np.arange(neurons), axis=1)
    if units.min() < 0:
        raise ValueError(f"each row of maps must be a permutation of the integers 0 to {neurons - 1}")
    return units
