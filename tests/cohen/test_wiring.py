"""Weights under signs, a mask, the 1-norm and the user's constraints, against Eq 4 as plain cvxpy."""

import doctest
import pickle

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas import cohen
from attractor_atlas.cohen import weights as weights_module
from attractor_atlas.cohen import wired_rows
from attractor_atlas.cohen.constrained_loads import WiredNetwork
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.reference import plain_row
from attractor_atlas.cohen.wiring import wiring_of

HARD = cohen.Activation(1, 0)
PATTERNS = cohen.random_patterns(0, 40, 4, variation=1)
DALE = np.where(np.arange(40) % 2, 1, -1)


@given(
    seed=st.integers(0, 1000),
    count=st.integers(1, 4),
    sparseness=st.sampled_from([1, 0.5]),
    density=st.sampled_from([1, 0.7]),
    kinds=st.sampled_from([(0,), (-1, 1), (-1, 0, 1)]),
    way=st.sampled_from(
        [("active_set", 2, None), ("clarabel", 2, None), ("clarabel", 1, None), ("clarabel", 2, 0.7)]
    ),
)
def test_each_method_finds_the_plain_rows_or_names_those_that_are_infeasible(
    seed, count, sparseness, density, kinds, way
):
    (method, norm, bound), rng, neurons = way, np.random.default_rng(seed), 14
    patterns = cohen.random_patterns(rng, neurons, count, variation=1, sparseness=sparseness)
    threshold = rng.uniform(-2, 0, neurons)
    options = {
        "signs": rng.choice(kinds, neurons),
        "mask": rng.random((neurons, neurons)) < density,
        "norm": norm,
    }
    options["constraints"] = (lambda row, index: [cp.abs(row) <= bound]) if bound else None
    problem, wiring = StorageProblem(patterns, HARD, threshold), wiring_of(patterns.shape, **options)
    plain = [plain_row(problem, wiring, row) for row in range(neurons)]
    try:
        weights = cohen.minimal_norm_weights(patterns, HARD, threshold=threshold, method=method, **options)
    except cohen.UnstorablePatternsError as error:
        assert error.rows == [index for index, row in enumerate(plain) if row is None] != []
        return
    assert np.allclose(np.linalg.norm(weights, norm, axis=1), np.linalg.norm(plain, norm, axis=1), atol=1e-4)
    assert norm == 1 or np.allclose(weights, plain, atol=2e-3 * np.abs(plain).max())
    assert (weights * options["signs"] >= 0).all() and not weights[~wiring.allowed].any()
    assert np.abs(HARD.rate(weights @ patterns - threshold[:, None]) - patterns).max() < 1e-6 * patterns.max()


@pytest.mark.parametrize("sparseness", [1, 0.4])
def test_newtons_method_needs_no_help_below_capacity(sparseness, monkeypatch):
    monkeypatch.setattr(wired_rows, "solve_wired_row", None)
    patterns = cohen.random_patterns(1, 100, 20, variation=2, sparseness=sparseness)
    signs = np.where(np.arange(100) < 30, -1, 1)
    weights = cohen.minimal_norm_weights(patterns, HARD, threshold=-2, signs=signs, method="active_set")
    problem = StorageProblem(patterns, HARD, -2)
    assert np.allclose(weights[7], plain_row(problem, wiring_of(patterns.shape, signs), 7), atol=1e-4)


def test_the_users_constraints_are_in_the_units_of_w_whatever_those_of_the_rates():
    options = {"threshold": -4e4, "constraints": lambda row, index: [cp.sum(row) == -2e4 - index]}
    weights = cohen.minimal_norm_weights(PATTERNS, HARD, **options)
    assert np.allclose(weights.sum(axis=1), -2e4 - np.arange(40), rtol=1e-6)
    assert np.abs(weights @ PATTERNS + 4e4 - PATTERNS).max() < 1e-5


def test_the_one_norm_keeps_as_many_synapses_as_there_are_patterns():
    weights = cohen.minimal_norm_weights(PATTERNS, HARD, threshold=-2, norm=1)
    assert np.median(np.count_nonzero(weights, axis=1)) == PATTERNS.shape[1]


def test_a_threshold_for_each_neuron_serves_every_method_and_recall():
    soft, threshold = cohen.Activation(1, 1), np.linspace(-3, -1, 40)
    closed, convex = (
        cohen.minimal_norm_weights(PATTERNS, soft, threshold=threshold, method=method)
        for method in ("closed_form", "clarabel")
    )
    assert np.allclose(closed, convex, atol=1e-6)
    assert (cohen.abscissae(closed, PATTERNS, soft) < 0).all()
    end = cohen.simulate(cohen.Network(closed, soft, threshold), 1.05 * PATTERNS[:, 0], 600).states[-1]
    assert np.allclose(end, PATTERNS[:, 0], atol=1e-3)


@pytest.mark.parametrize("method", ["clarabel", "active_set"])
def test_a_neuron_with_no_synapses_is_named_and_the_error_survives_a_process_pool(method):
    mask = np.ones((40, 40), bool)
    mask[[3, 11]] = False
    with pytest.raises(
        cohen.UnstorablePatternsError, match=r"neuron 3 .* the given mask .* of 11: 2"
    ) as raised:
        cohen.minimal_norm_weights(PATTERNS, HARD, threshold=-2, mask=mask, method=method)
    assert pickle.loads(pickle.dumps(raised.value)).rows == [3, 11]


def test_a_solver_failure_is_not_taken_for_infeasibility(monkeypatch):
    monkeypatch.setattr(wired_rows, "status_of", lambda *_: cp.SOLVER_ERROR)
    with pytest.raises(cohen.SolverError, match="row 0"):
        cohen.minimal_norm_weights(PATTERNS, HARD, threshold=-2, signs=DALE)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"signs": DALE[:-1]}, r"signs must have shape \(40,\)"),
        ({"signs": 2 * DALE}, r"signs must hold \+1"),
        ({"mask": np.full((40, 40), 0.5)}, "mask must hold only"),
        ({"threshold": np.zeros(3)}, "threshold must have shape"),
        ({"patterns": PATTERNS.T, "signs": DALE}, "signs must have shape .* transpose"),
        ({"patterns": PATTERNS.T}, "patterns must have a column for each pattern; transpose"),
        ({"norm": 3}, "norm must be 2 or 1"),
        ({"constraints": [1]}, "constraints must be a function"),
        ({"constraints": lambda row, index: None}, "constraints must return a list"),
        ({"constraints": lambda row: []}, r"constraints\(row, index\) failed on row 0"),
        ({"constraints": lambda row, index: [row <= 1, cp.norm(row) >= 1]}, "must be convex.* number 2"),
        ({"constraints": lambda row, index: [row == cp.Variable(40, integer=True)]}, "must be convex"),
        ({"norm": 1, "method": "active_set"}, "cannot honour norm=1"),
        ({"signs": DALE, "method": "closed_form"}, "cannot honour signs"),
    ],
)
def test_a_bad_argument_is_named(options, message):
    with pytest.raises(ValueError, match=message):
        cohen.minimal_norm_weights(**{"patterns": PATTERNS, "activation": HARD, "threshold": -2, **options})


def test_a_long_solve_can_show_its_progress(capsys):
    cohen.minimal_norm_weights(PATTERNS, HARD, threshold=-2, signs=DALE, method="active_set", progress=True)
    assert "40/40" in capsys.readouterr().err


def test_the_example_in_the_docstring_is_right():
    assert doctest.testmod(weights_module) == (0, 2)


@pytest.mark.parametrize("density", [1, 0.5])
def test_with_free_signs_a_neuron_stores_as_many_patterns_as_it_has_synapses(density):
    patterns, mask = (
        cohen.random_patterns(2, 32, 32, variation=2),
        np.random.default_rng(0).random((32, 32)) < density,
    )
    network = WiredNetwork(patterns, cohen.Activation(1, 1), -2, wiring_of(patterns.shape, mask=mask))
    assert [network.most_stored(row) for row in range(3)] == list(network.wiring.allowed[:3].sum(axis=1))


def test_the_search_for_the_stable_limit_ends_where_the_spectra_do():
    patterns, soft = cohen.random_patterns(3, 40, 20, variation=2), cohen.Activation(1, 1)
    network = WiredNetwork(patterns, soft, -2, wiring_of(patterns.shape, DALE))
    limit = network.stable_limit(range(1, 20))
    last, beyond = (
        np.median(cohen.abscissae(network.weights(count), patterns[:, :count], soft))
        for count in (limit.patterns, limit.patterns + 1)
    )
    assert last < cohen.STABLE_BELOW <= beyond
