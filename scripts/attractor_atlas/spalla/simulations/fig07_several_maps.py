"""Runs of a network that stores several maps, from a cue in each and from random rates."""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice, random_maps, units_by_site
from attractor_atlas.spalla.measures import chance_overlap, overlaps, single_map_overlap, velocities
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import (
    cued_run,
    lattice_of,
    motion,
    snapshot_steps,
    snapshots,
    steps_to_reach,
)


@explained(NoBumpError, "spalla.fig07")
def run(settings: Settings, streams: Streams) -> Tables:
    figure, transient = settings.fig07, settings.transient
    pictures, shares, speeds, cues, times = [], [], [], [], []
    for dimensions, network in enumerate([figure.line, figure.sheet], start=1):
        lattice, sparsity = lattice_of(network, dimensions), network.sparsity
        cued_maps = random_maps(streams.own(dimensions), figure.maps + 1, lattice.neurons)
        maps = cued_maps[:-1]  # the last is the control
        kernel = interaction_kernel(lattice, figure.asymmetry)
        reference = single_map_overlap(lattice, figure.asymmetry, sparsity=sparsity)
        histories = [
            evolve(
                kernel,
                lattice.cue()[sites],
                sparsity=sparsity,
                steps=figure.steps,
                maps=maps,
                lattice=lattice,
            )
            for sites in cued_maps
        ]
        for cued, history in enumerate(histories):
            measures = _recall(lattice, history[transient:], cued_maps, cued, reference)
            cues.append({"dimensions": dimensions, "is_stored": cued < len(maps), **measures})

        history = histories[0]
        shown = snapshot_steps(lattice, history, transient, figure.snapshot_gap)
        means = overlaps(lattice, history[transient:], maps).mean(axis=0) / reference
        for index, units in enumerate(units_by_site(maps, lattice.neurons)):
            labels = {"dimensions": dimensions, "map": index + 1}
            pictures.append(snapshots(lattice, history[:, units], shown, "xy").assign(**labels))
            shares.append({**labels, "overlap": means[index]})
        alone = cued_run(lattice, figure.asymmetry, sparsity, figure.steps)
        speeds.append([dimensions, *(motion(lattice, run[transient:])["speed"] for run in (history, alone))])

        needed = settings.retrieval.random_share * reference
        starts = streams.own(dimensions, "starts").random((figure.random_starts, lattice.neurons))
        for start in starts:
            steps = steps_to_reach(needed, lattice, kernel, start, sparsity, figure.steps, maps)
            times.append({"dimensions": dimensions, "steps": steps})
    return {
        "snapshots": pd.concat(pictures),
        "overlaps": pd.DataFrame(shares),
        "speeds": pd.DataFrame(speeds, columns=["dimensions", "speed", "single_map_speed"]),
        "cues": pd.DataFrame(cues),
        "retrieval_times": pd.DataFrame(times),
    }


def _recall(lattice: Lattice, steady: Array, maps: Array, cued: int, reference: float) -> dict[str, float]:
    means, chance = overlaps(lattice, steady, maps).mean(axis=0), chance_overlap(lattice, steady).mean()
    others = np.delete(means, [cued, len(maps) - 1])
    return {
        "overlap": means[cued] / reference,
        "other_overlap": others.max() / reference,
        "other_coherence": (others.max() - chance) / (reference - chance),
        "speed": velocities(lattice, steady, maps[cued])[:, 0].mean(),
    }
