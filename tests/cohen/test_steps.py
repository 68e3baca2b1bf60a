"""The steps behind the statements, against plainer methods."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from attractor_atlas import cohen
from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.claims.dense_curves import largest_error
from attractor_atlas.cohen.simulations import fig01_activation_sizes, fig01_mixed
from attractor_atlas.pipeline.streams import Streams

SOFT, STREAMS = cohen.Activation(1, 1), Streams(0, "cohen")
SETTINGS = SimpleNamespace(
    neurons=64,
    dense=SimpleNamespace(exponent=1, smoothness=1, threshold=-2, variation=1),
    curves=SimpleNamespace(tested_patterns=16),
    fig01=SimpleNamespace(
        variations=[0.5, 4],
        activations=[SimpleNamespace(exponent=1.5, smoothness=0.5)],
        sizes=SimpleNamespace(loads=[0.25], pooled_neurons=64, moment_neurons=[256]),
    ),
)


def test_halving_the_step_in_p_hardly_moves_the_critical_load():
    storage = cohen.ClosedForm(cohen.random_patterns(1, 256, 255, variation=2))
    coarse, fine = (cohen.dense_critical_loads(storage, SOFT, [-2], step) for step in (8, 4))
    assert coarse == pytest.approx(fine, rel=0.03)


def test_the_mixed_control_matches_clarabel_and_all_eigenvalues():
    rng, patterns = STREAMS.own(), np.empty((64, 16))
    for at, variation in enumerate(SETTINGS.fig01.variations):
        patterns[:, at::2] = cohen.random_patterns(rng, 64, 8, variation=variation)
    stable = cohen.abscissae(cohen.minimal_norm_weights(patterns, SOFT, threshold=-2), patterns, SOFT) < 0
    assert stable[::2].mean() < stable[1::2].mean()  # the more variable patterns outlast the others
    assert fig01_mixed.run(SETTINGS, STREAMS)["mixed"]["stable"].item() == stable.mean()


def test_the_moments_at_another_activation_follow_the_replica_theory():
    moments = fig01_activation_sizes.run(SETTINGS, STREAMS)["activation_moments"].iloc[0]
    theory = cohen.DenseTheory(cohen.Activation(1.5, 0.5), 1)
    assert moments["row_sum"] == pytest.approx(theory.row_sum(-2), rel=0.05)
    assert moments["row_norm"] == pytest.approx(theory.row_norm(0.5), rel=0.1)


def test_the_terms_of_a_cell_multiply_to_eq_16():
    cells = pd.MultiIndex.from_product(
        [[2, 4], [0.5, 0.95, 2], [1], [-8, -1, 2]], names=["variation", "exponent", "smoothness", "threshold"]
    )
    cube = with_theory(cells.to_frame(index=False).iloc[::-1])
    allowed = cube.eval("theory_average < 0 and not (theory_memory > 0 and memory_correlation > 0.95)")
    assert 0 < allowed.mean() < 1
    assert list(cube["theory"]) == list(cube["theory_bulk_load"] * allowed)


def test_an_error_is_relative_and_counts_only_beyond_the_noise():
    weights = pd.DataFrame({"row_sum": [-2.6, -1], "theory_row_sum": [-2, -1], "row_sum_error": [0.1, 0.1]})
    assert largest_error(weights, "row_sum") == pytest.approx(0.3)
    assert largest_error(weights, "row_sum", 2) == pytest.approx(0.2)
