"""The incremental, active-row sweep and `simulate`, against plain numpy with J as a matrix."""

from functools import partial

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed
from attractor_atlas.spalla import reference
from attractor_atlas.spalla.capacity import leading_overlaps
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice, random_maps
from attractor_atlas.spalla.measures import single_map_overlap
from attractor_atlas.spalla.settings import Fig07, Settings, Sweep
from attractor_atlas.spalla.stepping import simulate

_FLOOR = 150
_LENGTH = 10  # that of Fig 10, and in both sweeps of Fig 11
# The plain runs, as places in the grids of loads and of γ. Their mean load is that of the whole grid.
_SAMPLED = [(1, 0), (3, 5), (11, 0), (13, 10)]


def run(settings: Settings, streams: Streams) -> Tables:
    share = settings.retrieval.cued_share
    sweeps = enumerate([settings.fig11.line, settings.fig11.sheet], start=1)
    comparisons = [_compare(sweep, dimensions, share, streams) for dimensions, sweep in sweeps]
    return benchmark_table("spalla", [*comparisons, _simulation(settings.fig07, settings.steps, streams)])


def _simulation(figure: Fig07, steps: int, streams: Streams) -> Comparison:
    lattice, sparsity = Lattice(figure.sheet.side, figure.sheet.length, 2), figure.sheet.sparsity
    maps = random_maps(streams.own("simulate"), figure.maps, lattice.neurons)
    kernel, cue = interaction_kernel(lattice, figure.asymmetry), lattice.cue()
    weights = reference.connectivity(lattice, maps, figure.asymmetry)  # not timed
    plain, plain_seconds = timed(
        partial(reference.final_rates, weights, cue, sparsity=sparsity, steps=steps), 3
    )
    course, seconds = timed(partial(simulate, lattice, kernel, cue, steps, sparsity=sparsity, maps=maps), 3)
    return Comparison(
        f"simulate, {figure.maps} maps in 2D for {steps} steps",
        baseline_seconds=plain_seconds,
        fast_seconds=seconds,
        agreement=float(np.abs(course.states[-1] - plain).max() / plain.max()),
        agreement_measure="largest difference in a final rate, over the peak",
        floor=2,
    )


def _compare(sweep: Sweep, dimensions: int, share: float, streams: Streams) -> Comparison:
    lattice, sparsity = (
        Lattice(sweep.side, _LENGTH, dimensions),
        sweep.sparsities[sweep.lengths.index(_LENGTH)],
    )
    maps = random_maps(streams.own(dimensions), max(sweep.loads), lattice.neurons)
    fast = partial(
        leading_overlaps, lattice, maps, [(lattice.cue(), sweep.steps)], sparsity=sparsity, compact=True
    )
    fast(loads=[1], asymmetries=[0])  # compiles
    leading, fast_seconds = timed(lambda: fast(loads=sweep.loads, asymmetries=sweep.asymmetries), repeats=3)
    agreed, plain_seconds = [], []
    for row, column in np.minimum(_SAMPLED, [len(sweep.loads) - 1, len(sweep.asymmetries) - 1]):
        asymmetry, stored = sweep.asymmetries[column], maps[: sweep.loads[row]]
        overlap, seconds = timed(partial(_plain_run, lattice, stored, asymmetry, sparsity, sweep.steps))
        needed = share * single_map_overlap(lattice, asymmetry, sparsity=sparsity)
        agreed.append((overlap > needed) == (leading[0, row, column, 0] > needed))
        plain_seconds.append(seconds)
    runs = len(sweep.loads) * len(sweep.asymmetries)
    return Comparison(
        f"capacity sweep in {dimensions}D, {runs} runs of one network",
        baseline_seconds=runs * float(np.mean(plain_seconds)),
        fast_seconds=fast_seconds,
        agreement=float(np.mean(agreed)),
        agreement_measure="share of the plain runs with the same verdict",
        floor=_FLOOR,
        extrapolated=True,
    )


def _plain_run(lattice: Lattice, maps: Array, asymmetry: float, sparsity: float, steps: int) -> float:
    weights = reference.connectivity(lattice, maps, asymmetry)
    rates = reference.final_rates(weights, lattice.cue(), sparsity=sparsity, steps=steps)
    return reference.overlaps(lattice, rates, maps).max()
