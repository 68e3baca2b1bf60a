"""The retrieval runs behind Figs 10 and 11."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.spalla.capacity import leading_overlaps
from attractor_atlas.spalla.lattice import Lattice, random_maps
from attractor_atlas.spalla.measures import single_map_overlap
from attractor_atlas.spalla.settings import Fig10, Sweep


def retrieval_runs(
    lattice: Lattice, sparsity: float, grid: Fig10 | Sweep, protocols: Mapping[str, int], streams: Streams
) -> pd.DataFrame:
    """A row for each run, with its two largest overlaps as shares of m₁.

    `protocols` gives the steps of the `cued` runs, the `random` ones or both. The two figures draw the same
    networks where their grids meet.
    """
    results = []
    for network in progress(range(grid.networks), f"spalla, {lattice.dimensions}D, L = {lattice.length:g}"):
        labels = lattice.dimensions, lattice.length, network
        maps = random_maps(streams.shared("maps", *labels), max(grid.loads), lattice.neurons)
        rates = {"cued": lattice.cue(), "random": streams.shared("start", *labels).random(lattice.neurons)}
        starts = [(rates[protocol], steps) for protocol, steps in protocols.items()]
        results.append(
            leading_overlaps(
                lattice,
                maps,
                starts,
                loads=grid.loads,
                asymmetries=grid.asymmetries,
                sparsity=sparsity,
                compact=True,
            )
        )
    references = [single_map_overlap(lattice, value, sparsity=sparsity) for value in grid.asymmetries]
    shares = np.array(results) / np.array(references)[:, None]
    axes: list[Sequence[object]] = [range(grid.networks), list(protocols), grid.loads, grid.asymmetries]
    index = pd.MultiIndex.from_product(axes, names=["network", "protocol", "load", "asymmetry"])
    return pd.DataFrame(shares.reshape(-1, 2), index, ["overlap", "second_overlap"]).reset_index()


def share_of_sweep(sweep: Sweep, dimensions: int, streams: Streams, job: int, jobs: int) -> pd.DataFrame:
    """The cued runs at the lengths that fall to one of several jobs."""
    tables = []
    for length, sparsity in zip(sweep.lengths[job::jobs], sweep.sparsities[job::jobs], strict=True):
        lattice = Lattice(sweep.side, length, dimensions)
        runs = retrieval_runs(lattice, sparsity, sweep, {"cued": sweep.steps}, streams)
        tables.append(runs.assign(dimensions=dimensions, neurons=lattice.neurons, length=length))
    return pd.concat(tables)
