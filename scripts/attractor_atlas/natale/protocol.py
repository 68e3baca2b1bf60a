"""The stimulation protocol: what one trial is (Eq 5), and the order of the sites."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.natale.torus import checked_points, torus_distance
from attractor_atlas.numerics.arrays import Array, Seed, generator, require_count, require_number

LONGEST_DURATION = 1e6
FIRST_SITE = (0.5, 0.5)
"""Of the unrecorded trial between the relaxation and the recorded trials."""


@dataclass(frozen=True, kw_only=True)
class Trial:
    """A current A within ρ of a site for a time Δt, then none until T. The paper gives no A.

    With `wrap` the patch goes on across the edges of the plane; without, it is cut off there.
    """

    amplitude: float = 100.0
    patch_radius: float = 0.06
    stimulus_duration: float = 5.0
    duration: float = 40.0
    wrap: bool = True

    def __post_init__(self) -> None:
        require_number("amplitude", self.amplitude, at_least=0, at_most=1e9)
        require_number("patch_radius", self.patch_radius, at_least=0, at_most=1e3)
        require_number("duration", self.duration, above=0, at_most=LONGEST_DURATION)
        require_number("stimulus_duration", self.stimulus_duration, above=0, at_most=self.duration)
        if not isinstance(self.wrap, bool | np.bool_):
            raise ValueError(f"wrap must be True or False, not {self.wrap!r}")


PUBLISHED_TRIAL = Trial()


def stimulus_current(positions: ArrayLike, site: ArrayLike, trial: Trial = PUBLISHED_TRIAL) -> Array:
    """I_i while the stimulus lasts. Rows of sites give rows of currents: a moving `drive` for `simulate`."""
    places = checked_points("positions", positions)
    centres = checked_points("site", site, (None, 2) if np.ndim(site) == 2 else (2,))[..., None, :]
    distances = torus_distance(places, centres) if trial.wrap else np.linalg.norm(places - centres, axis=-1)
    return np.where(distances < trial.patch_radius, float(trial.amplitude), 0.0)


def site_grid(sites_per_side: int = 100) -> Array:
    """The (L/dL)² stimulation sites. A site's row is its number."""
    require_count("sites_per_side", sites_per_side)
    return np.indices((sites_per_side, sites_per_side)).reshape(2, -1).T / sites_per_side


def site_order(rng: Seed, sites: int, passes: int = 1) -> Array:
    """The site numbers of k independent permutations, end to end. More passes extend the same order."""
    require_count("sites", sites)
    require_count("passes", passes)
    draws = generator(rng)
    return np.concatenate([draws.permutation(sites) for _ in range(passes)])
