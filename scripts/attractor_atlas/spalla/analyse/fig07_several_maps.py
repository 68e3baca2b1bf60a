"""Fig 7: the same activity laid out in each stored map."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import at_least, below
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.spalla.analyse.steadiness import MOVING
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
def run(settings: Settings, streams: Streams) -> Analysis:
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
        times.append(
            [steps_to_reach(needed, lattice, kernel, start, sparsity, figure.steps, maps) for start in starts]
        )
    tables = {
        "snapshots": pd.concat(pictures),
        "overlaps": pd.DataFrame(shares),
        "speeds": pd.DataFrame(speeds, columns=["dimensions", "speed", "single_map_speed"]),
    }
    claims = [*_selective(pd.DataFrame(cues)), *_dynamics(tables["speeds"], np.array(times))]
    return Analysis(tables, claims)


def _recall(lattice: Lattice, steady: Array, maps: Array, cued: int, reference: float) -> dict[str, float]:
    means, chance = overlaps(lattice, steady, maps).mean(axis=0), chance_overlap(lattice, steady).mean()
    others = np.delete(means, [cued, len(maps) - 1])
    return {
        "overlap": means[cued] / reference,
        "other_overlap": others.max() / reference,
        "other_coherence": (others.max() - chance) / (reference - chance),
        "speed": velocities(lattice, steady, maps[cued])[:, 0].mean(),
    }


def _selective(cues: pd.DataFrame) -> Iterator[Claim]:
    stored, unstored = cues[cues["is_stored"]], cues[~cues["is_stored"]]
    replays = partial(
        Claim,
        "selective",
        statement="One network stores several maps, and replays any one of them",
        where="Abstract; Fig 7",
        headline=True,
    )
    yield replays(
        quantity="least m / m₁ of the cued map, over all maps in 1D and 2D",
        paper_value="at least 0.95",
        measured=stored["overlap"].min(),
        criterion=at_least(0.95),
        control=Control("a cue in a map that is not stored", unstored["overlap"].min()),
    )
    yield replays(
        quantity="least speed in the cued map, per step", measured=stored["speed"].min(), criterion=MOVING
    )
    yield Claim(
        "selective",
        statement="In the other maps the same activity looks like noise",
        where="Fig 7, caption",
        quantity="largest overlap with another map, on a scale from chance (0) to m₁ (1)",
        paper_value="incoherent noise",
        measured=stored["other_coherence"].max(),
        criterion=below(0.05),
        tolerance=Tolerance(absolute=1e-6),
    )
    yield Claim(
        "selective",
        statement="How large the other overlaps are, chance included",
        quantity="largest m / m₁ of another map",
        measured=stored["other_overlap"].max(),
    )


def _dynamics(speeds: pd.DataFrame, times: Array) -> Iterator[Claim]:
    ratios = (speeds["speed"] / speeds["single_map_speed"]).to_numpy()
    yield Claim(
        "selective",
        statement="How much the other maps change the speed",
        quantity="speed over that with a single map, in the network where they differ most",
        measured=ratios[abs(ratios - 1).argmax()],
    )
    yield Claim(
        "convergence",
        statement="With several maps, activity converges quickly onto one of them",
        where="Storage capacity, first paragraph",
        quantity="median steps from random rates to retrieval, in the slower network",
        paper_value="a fast transient",
        measured=np.median(times, axis=1).max(),
        criterion=below(20),
        caveat="Fast is read as within a tenth of the paper's usual run of 200 steps.",
    )
