"""How the weight solvers, the stability test and recall grow with N, at a fixed number of patterns."""

from collections.abc import Callable

import numpy as np

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import estimate_abscissae
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.stepping import Network, simulate
from attractor_atlas.cohen.weights import active_set_weights, clarabel_rows, wired_row
from attractor_atlas.cohen.wiring import wiring_of
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Kernel, scaling_table

_PATTERNS = 64


def run(settings: Settings, streams: Streams) -> Tables:
    def problem(neurons: int, sparseness: float) -> StorageProblem:
        patterns = random_patterns(
            streams.own(neurons), neurons, _PATTERNS, variation=1, sparseness=sparseness
        )
        return StorageProblem(patterns, Activation(1, 1 if sparseness == 1 else 0), -2)

    def clarabel(neurons: int) -> Callable[[], object]:
        sparse = problem(neurons, 0.5)
        return lambda: clarabel_rows(sparse, range(neurons))

    def active_set(neurons: int) -> Callable[[], object]:
        sparse = problem(neurons, 0.5)
        return lambda: active_set_weights(sparse)

    def under_signs(neurons: int) -> Callable[[], object]:
        dense = problem(neurons, 1)
        wiring = wiring_of(dense.patterns.shape, np.where(np.arange(neurons) % 2, -1, 1))
        return lambda: np.array([wired_row(dense, wiring, row) for row in range(neurons)])

    def stability(neurons: int) -> Callable[[], object]:
        dense = problem(neurons, 1)
        weights, slopes = (
            ClosedForm(dense.patterns).weights(dense.targets),
            dense.activation.slope(dense.patterns),
        )
        return lambda: estimate_abscissae(weights, slopes)

    def recall(neurons: int) -> Callable[[], object]:
        dense = problem(neurons, 1)
        weights = ClosedForm(dense.patterns).weights(dense.targets).matrix()
        return lambda: simulate(Network(weights, dense.activation, dense.threshold), dense.patterns[:, 0], 20)

    # W has N² entries; the stability test never forms it.
    kernels = [
        ("Clarabel rows", clarabel, 100),
        ("active set", active_set, 100),
        ("active set under signs", under_signs, 100),
        ("shift-invert Arnoldi", stability, 10),
        ("simulate", recall, 100),
    ]
    return scaling_table(
        "cohen", [Kernel(name, "neurons", settings.neurons, work, growth) for name, work, growth in kernels]
    )
