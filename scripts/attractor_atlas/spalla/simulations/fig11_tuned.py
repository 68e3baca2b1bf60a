"""Cued retrieval of rings at several sparsities, so that each γ can be given its best f."""

from itertools import pairwise, product

import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.capacity import GrowingNetwork
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.lattice import Lattice, random_maps, units_by_site
from attractor_atlas.spalla.measures import single_map_overlap, unchecked_overlaps
from attractor_atlas.spalla.settings import Settings

_LAST_FAILURES = 4
Yardsticks = dict[float, dict[float, float]]
"""m₁ by f, and then by γ."""


@explained(NoBumpError, "spalla.fig11.tuned")
def run(settings: Settings, streams: Streams) -> Tables:
    """The control is a second set of symmetric networks, which get the same search."""
    search, steps, share = settings.fig11.tuned, settings.fig11.line.steps, settings.retrieval.cued_share
    tables = []
    systems = {"model": search.asymmetries, "control": [0.0]}
    for length, system in progress(list(product(search.lengths, systems)), "spalla, best f"):
        lattice = Lattice(settings.fig11.line.side, length)
        yardsticks = {
            sparsity: {at: single_map_overlap(lattice, at, sparsity=sparsity) for at in systems[system]}
            for sparsity in (width / length for width in search.bump_widths if width < length)
        }
        for network in range(search.networks):
            maps = random_maps(streams.own(system, length, network), max(search.loads), lattice.neurons)
            runs = _runs(lattice, maps, search.loads, yardsticks, steps, share)
            tables.append(runs.assign(system=system, length=length, network=network))
    return {"tuned_runs": pd.concat(tables)}


def _runs(
    lattice: Lattice, maps: Array, loads: list[int], yardsticks: Yardsticks, steps: int, share: float
) -> pd.DataFrame:
    """As in `retrieval_capacity`, a point that fails four times in a row counts as failing from there on."""
    network, units = GrowingNetwork(lattice, compact=True), units_by_site(maps, lattice.neurons)
    failures = {sparsity: dict.fromkeys(by_asymmetry, 0) for sparsity, by_asymmetry in yardsticks.items()}
    records = []
    for stored, load in pairwise([0, *loads]):
        network.store(maps[stored:load])
        for sparsity, counts in failures.items():
            if live := [asymmetry for asymmetry in counts if counts[asymmetry] < _LAST_FAILURES]:
                final = network.retrieve(lattice.cue(), live, sparsity=sparsity, steps=steps)
                largest = unchecked_overlaps(lattice, final, units[:load]).max(axis=1)
                for at, overlap in zip(live, largest, strict=True):
                    counts[at] = 0 if overlap > share * yardsticks[sparsity][at] else counts[at] + 1
            records += [(sparsity, asymmetry, load, count == 0) for asymmetry, count in counts.items()]
    return pd.DataFrame(records, columns=["sparsity", "asymmetry", "load", "retrieved"])
