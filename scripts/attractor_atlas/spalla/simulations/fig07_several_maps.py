"""Runs of a network that stores several maps, from a cue in each and from random rates."""

import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.lattice import random_maps, units_by_site
from attractor_atlas.spalla.measures import overlaps
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.replays import Memory
from attractor_atlas.spalla.simulations.runs import cued_run, lattice_of, motion, snapshot_steps, snapshots


@explained(NoBumpError, "spalla.fig07")
def run(settings: Settings, streams: Streams) -> Tables:
    figure, transient = settings.fig07, settings.transient
    pictures, shares, speeds, cues, times = [], [], [], [], []
    for dimensions, network in enumerate([figure.line, figure.sheet], start=1):
        lattice = lattice_of(network, dimensions)
        maps = random_maps(streams.own(dimensions), figure.maps + 1, lattice.neurons)
        memory = Memory(lattice, maps, figure.asymmetry, network.sparsity, figure.steps)
        cues.append(memory.cues(transient))
        starts = streams.own(dimensions, "starts").random((figure.random_starts, lattice.neurons))
        times.append(memory.retrieval_times(starts, settings.retrieval.random_share))

        history = memory.replay(0)
        shown = snapshot_steps(lattice, history, transient, figure.snapshot_gap)
        means = overlaps(lattice, history[transient:], memory.stored).mean(axis=0) / memory.reference()
        for index, units in enumerate(units_by_site(memory.stored, lattice.neurons)):
            labels = {"dimensions": dimensions, "map": index + 1}
            pictures.append(snapshots(lattice, history[:, units], shown, "xy").assign(**labels))
            shares.append({**labels, "overlap": means[index]})
        alone = cued_run(lattice, figure.asymmetry, network.sparsity, figure.steps)
        speeds.append([dimensions, *(motion(lattice, run[transient:])["speed"] for run in (history, alone))])
    return {
        "snapshots": pd.concat(pictures),
        "overlaps": pd.DataFrame(shares),
        "speeds": pd.DataFrame(speeds, columns=["dimensions", "speed", "single_map_speed"]),
        "cues": pd.concat(cues),
        "retrieval_times": pd.concat(times),
    }
