"""Fig 7: the same activity laid out in each stored map."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import at_least, below, near_relative
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import random_maps, units_by_site
from attractor_atlas.spalla.measures import overlaps, single_map_overlap
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulations.runs import cued_run, lattice_of, motion, snapshot_steps, snapshots


@explained(NoBumpError, "spalla.fig07")
def run(settings: Settings, streams: Streams) -> Analysis:
    figure, transient = settings.fig07, settings.transient
    pictures, shares, speeds = [], [], []
    for dimensions, network in enumerate([figure.line, figure.sheet], start=1):
        lattice = lattice_of(network, dimensions)
        maps = random_maps(streams.own(dimensions), figure.maps, lattice.neurons)
        kernel = interaction_kernel(lattice, figure.asymmetry)
        history = evolve(kernel, lattice.cue(), sparsity=network.sparsity, steps=figure.steps, maps=maps)
        shown = snapshot_steps(lattice, history, transient, figure.snapshot_gap)
        reference = single_map_overlap(lattice, figure.asymmetry, sparsity=network.sparsity)
        means = overlaps(lattice, history[transient:], maps).mean(axis=0) / reference
        for index, units in enumerate(units_by_site(maps, lattice.neurons)):
            labels = {"dimensions": dimensions, "map": index + 1}
            pictures.append(snapshots(lattice, history[:, units], shown, "xy").assign(**labels))
            shares.append({**labels, "overlap": means[index]})
        alone = cued_run(lattice, figure.asymmetry, network.sparsity, figure.steps)
        speeds.append([dimensions, *(motion(lattice, run[transient:])["speed"] for run in (history, alone))])
    tables = {
        "snapshots": pd.concat(pictures),
        "overlaps": pd.DataFrame(shares),
        "speeds": pd.DataFrame(speeds, columns=["dimensions", "speed", "single_map_speed"]),
    }
    return Analysis(tables, _claims(tables["overlaps"], tables["speeds"]))


def _claims(shares: pd.DataFrame, speeds: pd.DataFrame) -> Iterator[Claim]:
    for case in speeds.itertuples():
        where, own = f"in {case.dimensions}D", rows(shares, dimensions=case.dimensions)
        yield Claim(
            "selective",
            statement=f"Activity is coherent in the retrieved map {where}",
            quantity=f"m / m₁ of the cued map {where}",
            paper_value="at least 0.95",
            measured=lookup(own, "overlap", map=1),
            criterion=at_least(0.95),
        )
        yield Claim(
            "selective",
            statement=f"Activity looks like noise in the other maps {where}",
            quantity=f"largest m / m₁ of another map {where}",
            paper_value="low",
            measured=own.loc[own["map"] > 1, "overlap"].max(),
            criterion=below(0.5),
        )
        yield Claim(
            "selective",
            statement=f"The bump moves as it does with a single map {where}",
            quantity=f"speed over that with a single map {where}",
            measured=case.speed / case.single_map_speed if case.single_map_speed else np.nan,
            criterion=near_relative(1, 0.05),
        )
