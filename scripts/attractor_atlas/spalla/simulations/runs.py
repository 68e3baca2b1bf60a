"""A run of a network with few maps, and its rows in the tables."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.measures import centres, overlaps, velocities
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Network


def lattice_of(network: Network, dimensions: int) -> Lattice:
    """The lattice that a section of the settings describes."""
    return Lattice(network.side, network.length, dimensions)


def cued_run(
    lattice: Lattice, asymmetry: float, sparsity: float, steps: int, profile: str = "exponential"
) -> Array:
    """The history of a one-map network, from the cue."""
    kernel = interaction_kernel(lattice, asymmetry, profile)
    return evolve(kernel, lattice.cue(), sparsity=sparsity, steps=steps, lattice=lattice)


def motion(lattice: Lattice, steady: Array) -> dict[str, float]:
    """How the bump moves over these steps, and how much its speed and its peak waver."""
    velocity, peak = velocities(lattice, steady), steady.max(axis=1)
    return {
        "speed": velocity[:, 0].mean(),
        "speed_deviation": velocity[:, 0].std(),
        "sideways_speed": float(np.linalg.norm(velocity[:, 1:].mean(axis=0))),
        "peak": peak.mean(),
        "peak_deviation": peak.std(),
    }


def steps_to_reach(
    overlap: float,
    lattice: Lattice,
    kernel: Array,
    rates: Array,
    sparsity: float,
    most_steps: int,
    maps: Array | None = None,
) -> float:
    """The steps until some map has this overlap. Infinite if the run ends first."""
    for step in range(1, most_steps + 1):
        rates = evolve(kernel, rates, sparsity=sparsity, steps=1, maps=maps, lattice=lattice)[-1]
        if overlaps(lattice, rates, maps).max() > overlap:
            return float(step)
    return np.inf


def snapshot_steps(lattice: Lattice, history: Array, transient: int, gap: int) -> list[int]:
    """Three steps, centred on the first steady one at which the bump passes the middle of the map."""
    first = transient + gap
    off_centre = np.abs(centres(lattice, history[first : len(history) - gap])[:, 0] - lattice.length / 2)
    half_step = np.abs(velocities(lattice, history[transient:])[:, 0]).mean() / 2
    middle = first + int(np.argmax(off_centre <= max(half_step, off_centre.min() + 1e-9)))
    return [middle - gap, middle, middle + gap]


def snapshots(lattice: Lattice, history: Array, steps: Sequence[int], axes: str = "xyz") -> pd.DataFrame:
    """A row for each site at each of these steps. An axis that the lattice lacks holds 0."""
    places = np.zeros((lattice.neurons, len(axes)))
    places[:, : lattice.dimensions] = lattice.coordinates()
    table = pd.DataFrame(np.tile(places, (len(steps), 1)), columns=list(axes))
    table.insert(0, "step", np.repeat(steps, lattice.neurons))
    return table.assign(rate=history[list(steps)].ravel())
