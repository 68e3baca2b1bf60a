"""The weight solvers, Arnoldi's method and compiled recall, each against its plain counterpart."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import estimate_abscissae
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.reference import plain_rates, plain_row, whole_matrix_weights
from attractor_atlas.cohen.settings import Point, Settings
from attractor_atlas.cohen.spectra import STABLE_BELOW, abscissae
from attractor_atlas.cohen.stepping import Network, simulate
from attractor_atlas.cohen.weights import clarabel_rows, disagreement, minimal_norm_weights, wired_row
from attractor_atlas.cohen.wired_rows import solve_wired_row
from attractor_atlas.cohen.wiring import wiring_of
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed


def run(settings: Settings, streams: Streams) -> Tables:
    neurons, dense = settings.neurons, settings.dense
    cases = [case(streams, neurons, dense) for case in (_solve, _stability, _recall)]
    return benchmark_table("cohen", [*cases, *_under_dales_law(streams, neurons, dense)])


def _solve(streams: Streams, neurons: int, point: Point) -> Comparison:
    patterns = random_patterns(
        streams.own("solve"), neurons, neurons // 2, variation=point.variation, sparseness=0.5
    )
    problem = StorageProblem(patterns, Activation(point.exponent, 0), point.threshold)
    plain, plain_seconds = timed(lambda: whole_matrix_weights(problem))
    fast, fast_seconds = timed(lambda: clarabel_rows(problem, range(neurons)), repeats=2)
    agreement = 1 - disagreement(fast, plain)
    return Comparison("solve", plain_seconds, fast_seconds, agreement, "1 − relative distance of W", floor=10)


def _under_dales_law(streams: Streams, neurons: int, point: Point) -> Iterator[Comparison]:
    """A fifth of the neurons are inhibitory, and the load is 3/16."""
    patterns = random_patterns(streams.own("signs"), neurons, 3 * neurons // 16, variation=point.variation)
    problem = StorageProblem(patterns, Activation(point.exponent, point.smoothness), point.threshold)
    wiring = wiring_of(patterns.shape, np.where(np.arange(neurons) < neurons / 5, -1, 1))

    def matrix(solve: Callable[..., Any]) -> tuple[Array, float]:
        return timed(lambda: np.array([solve(problem, wiring, row) for row in range(neurons)]))

    plain, plain_seconds = matrix(plain_row)
    for case, solve, floor in ("signs, Clarabel", solve_wired_row, 1), ("signs, active set", wired_row, 10):
        fast, seconds = matrix(solve)
        agreement = 1 - disagreement(fast, plain)
        yield Comparison(case, plain_seconds, seconds, agreement, "1 − relative distance of W", floor=floor)


def _stability(streams: Streams, neurons: int, point: Point) -> Comparison:
    """At a third of capacity, near the transition, where signs are hardest to tell."""
    patterns = random_patterns(streams.own("stability"), neurons, neurons // 3, variation=point.variation)
    activation = Activation(point.exponent, point.smoothness)
    factored = ClosedForm(patterns).weights(activation.voltage(patterns) + point.threshold)
    weights = factored.matrix()
    plain, plain_seconds = timed(lambda: abscissae(weights, patterns, activation))
    fast, fast_seconds = timed(lambda: estimate_abscissae(factored, activation.slope(patterns)), repeats=3)
    agreement = float(np.mean((plain < STABLE_BELOW) == (fast < STABLE_BELOW)))
    return Comparison("stability", plain_seconds, fast_seconds, agreement, "share of equal signs", floor=15)


def _recall(streams: Streams, neurons: int, point: Point) -> Comparison:
    """Both spend most of a step on the same matrix product, so compiling gains little."""
    patterns = random_patterns(streams.own("recall"), neurons, neurons // 8, variation=point.variation)
    activation, cue = Activation(point.exponent, point.smoothness), patterns[:, :2] @ [0.8, 0.2]
    weights = minimal_norm_weights(patterns, activation, threshold=point.threshold, method="closed_form")
    network = Network(weights, activation, point.threshold)
    plain, plain_seconds = timed(lambda: plain_rates(network, cue, 5000, 0.1), repeats=3)
    fast, fast_seconds = timed(lambda: simulate(network, cue, 500).states, repeats=3)
    agreement = 1 - disagreement(fast, plain)
    return Comparison(
        "simulate", plain_seconds, fast_seconds, agreement, "1 − relative distance of r", floor=1
    )
