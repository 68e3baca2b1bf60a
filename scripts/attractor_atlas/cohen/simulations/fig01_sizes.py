"""How the results of Fig 1 move with N, and with weights other than the minimal ones of Eq 19."""

import math
from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import abscissae_at_slopes
from attractor_atlas.cohen.closed_form import ClosedForm, FactoredWeights
from attractor_atlas.cohen.critical_load import find_crossing, median_abscissa
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.settings import Point, SelfCoupled, Settings, Sizes
from attractor_atlas.cohen.spectra import STABLE_BELOW
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

Records = Iterator[dict[str, Any]]


def run(settings: Settings, streams: Streams) -> Tables:
    point, sizes, neurons = settings.dense, settings.fig01.sizes, settings.neurons
    coupled = _self_coupled(point, settings.fig01.self_coupled, neurons, settings.pattern_step, streams)
    return {
        "shares": pd.DataFrame(_shares(point, sizes, neurons, settings.curves.tested_patterns, streams)),
        "ratios": pd.DataFrame(_moments(point, sizes, settings.fig01.variations, streams)),
        "self_coupled": pd.DataFrame(coupled),
    }


def _shares(point: Point, plan: Sizes, usual_size: int, tested: int, streams: Streams) -> Records:
    usual, marginal = Activation(point.exponent, point.smoothness), Activation(**vars(plan.marginal))
    for neurons in progress(sorted({*plan.neurons, usual_size}), "cohen fig01 sizes"):
        counts = sorted({min(pattern_count(load, neurons), neurons - 1) for load in plan.loads})
        for network in range(max(1, plan.pooled_neurons // neurons)):
            rng = streams.own("shares", neurons, network)
            patterns = random_patterns(rng, neurons, counts[-1], variation=point.variation)
            storage = ClosedForm(patterns)
            for name, activation in [("usual", usual), ("marginal", marginal)]:
                targets, slopes = activation.voltage(patterns) + point.threshold, activation.slope(patterns)
                for count in counts:
                    minimal = storage.weights(targets[:, :count])
                    systems: dict[str, Array | FactoredWeights] = {name: minimal}
                    if (name, neurons, network) == ("usual", usual_size, 0):
                        systems["control"] = _padded(minimal, storage, plan.control_gain, rng)
                    for system, weights in systems.items():
                        found = abscissae_at_slopes(weights, slopes[:, : min(count, tested)])
                        labels = {"system": system, "neurons": neurons, "network": network}
                        yield labels | {"load": count / neurons, "stable": np.mean(found < STABLE_BELOW)}


def _padded(minimal: FactoredWeights, storage: ClosedForm, gain: float, rng: np.random.Generator) -> Array:
    """W plus random rows of norm `gain`, with a zero diagonal, that give no stored pattern any input."""
    extra = rng.standard_normal((len(minimal.left),) * 2)
    np.fill_diagonal(extra, 0)
    extra -= storage.weights(extra @ storage.patterns[:, : len(minimal.right)]).matrix()
    return minimal.matrix() + gain * extra / max(np.linalg.norm(extra) / math.sqrt(len(extra)), 1e-6)


def _moments(point: Point, plan: Sizes, variations: list[float], streams: Streams) -> Records:
    activation = Activation(point.exponent, point.smoothness)
    for neurons, variation in product(plan.moment_neurons, variations):
        for network in range(max(1, 2 * plan.pooled_neurons // neurons)):
            rng = streams.own("moments", neurons, network)
            patterns = random_patterns(rng, neurons, neurons // 2, variation=variation)
            weights = ClosedForm(patterns).weights(activation.voltage(patterns) + point.threshold).matrix()
            yield {
                "neurons": neurons,
                "variation": variation,
                "load": neurons // 2 / neurons,
                "row_sum": weights.sum(axis=1).mean(),
                "row_norm": np.linalg.norm(weights, axis=1).mean(),
            }


def _self_coupled(point: Point, plan: SelfCoupled, neurons: int, step: int, streams: Streams) -> Records:
    for variation, network in product(plan.variations, range(plan.networks)):
        patterns = random_patterns(
            streams.shared("dense", network), neurons, neurons - 1, variation=variation
        )
        loads = {name: _critical_load(point, patterns, step, name == "eq_8") for name in ("eq_8", "eq_19")}
        yield {"variation": variation, "network": network, **loads}


def _critical_load(point: Point, patterns: Array, step: int, has_diagonal: bool) -> float:
    activation, storage = Activation(point.exponent, point.smoothness), ClosedForm(patterns)
    targets, slopes = activation.voltage(patterns) + point.threshold, activation.slope(patterns)

    def abscissa(count: int) -> float:
        minimal = storage.weights(targets[:, :count])
        weights = targets[:, :count] @ minimal.right if has_diagonal else minimal
        return median_abscissa(weights, slopes[:, :count])

    counts = range(step, len(patterns), step)
    return find_crossing(abscissa, counts, len(counts) // 3).patterns / len(patterns)
