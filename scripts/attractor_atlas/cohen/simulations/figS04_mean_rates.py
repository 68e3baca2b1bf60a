"""α_S at other mean rates, at the best and at fixed parameters; and the control of its growth with CV."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.critical_load import dense_critical_loads, find_crossing, median_abscissa
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_START = (1, 1, -2)  # the paper's near-optimal n, σ and θ; from afar a climb can end on a lower ridge
_LEAST_GAIN = 1.01  # α_S is flat in θ, and a search that took every gain would follow its noise
_FAR_BELOW = 0.9  # of the best α_S: a line is followed no further
_COLUMNS = ["mean_rate", "variation", "exponent", "smoothness", "threshold", "critical_load"]

Cell = tuple[float, ...]
"""An exponent, a smoothness and a threshold."""


def run(settings: Settings, streams: Streams) -> Tables:
    plan, neurons, step = settings.figS04, settings.neurons, settings.pattern_step
    point, grids = (
        plan.direct_point,
        (settings.fig03.exponents, settings.fig03.smoothnesses, settings.fig03.thresholds),
    )
    start = tuple(
        min(grid, key=lambda value: abs(value - wanted)) for grid, wanted in zip(grids, _START, strict=True)
    )

    def draw(variation: float, rng: np.random.Generator) -> Array:
        return random_patterns(rng, neurons, neurons - 1, variation=variation)

    searched, others = [], [rate for rate in plan.mean_rates if rate != 1]
    for rate, variation in progress(list(product(others, plan.variations)), "cohen figS04"):
        cells = _ascend(ClosedForm(rate * draw(variation, streams.own(rate))), grids, start, step)
        searched += [(rate, variation, *cell, load) for cell, load in cells.items()]

    def usual(variation: float, rate: float, activation: Activation, threshold: float) -> float:
        storage = ClosedForm(rate * draw(variation, streams.shared("dense", 0)))
        return dense_critical_loads(storage, activation, [threshold], step)[0]

    def in_units(rate: float, unit: float) -> float:
        activation = Activation(point.exponent, unit * point.smoothness)
        return usual(point.variation, rate, activation, unit * point.threshold)

    direct = [
        (rate, in_units(rate, 1), in_units(rate, rate ** (1 / point.exponent)))
        for rate in plan.direct_mean_rates
    ]
    linear = [(at, usual(at, 1, Activation(1, 0), point.threshold)) for at in plan.variations]
    return {
        "searched": pd.DataFrame(searched, columns=_COLUMNS, dtype=float),
        "mean_rates": pd.DataFrame(direct, columns=["mean_rate", "fixed", "rescaled"]),
        "linear": pd.DataFrame(linear, columns=["variation", "critical_load"]),
    }


def _ascend(storage: ClosedForm, grids: Sequence[list[float]], best: Cell, step: int) -> dict[Cell, float]:
    """α_S along lines of the grid, one parameter at a time, until none through the best cell gains."""
    neurons, loads, last = len(storage.patterns), {}, 0
    counts = range(step, neurons, step)

    def critical_load(cell: Cell) -> float:
        nonlocal last
        if cell not in loads:
            activation = Activation(*cell[:2])

            def abscissa(count: int) -> float:
                stored = storage.patterns[:, :count]
                return median_abscissa(
                    storage.weights(activation.voltage(stored) + cell[2]), activation.slope(stored)
                )

            patterns, last = find_crossing(abscissa, counts, last)
            loads[cell] = patterns / neurons
        return loads[cell]

    def line(through: Cell, axis: int) -> Iterator[Cell]:
        place = grids[axis].index(through[axis])
        for values in (grids[axis][place::-1], grids[axis][place:]):
            for value in values:
                yield (cell := (*through[:axis], value, *through[axis + 1 :]))
                if critical_load(cell) < _FAR_BELOW * critical_load(through):
                    break

    while True:
        before = best
        for axis in (1, 0, 2):
            rival = max(line(best, axis), key=critical_load)
            if loads[rival] > _LEAST_GAIN * loads[best]:
                best = rival
        if best == before:
            return loads
