import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import lsq_linear

from attractor_atlas.cohen import convex
from attractor_atlas.cohen._kernels.active_set import solve_all
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.bracketing import last_holding
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.reference import whole_matrix_weights
from attractor_atlas.cohen.weights import (
    SolverError,
    UnstorablePatternsError,
    active_set_weights,
    clarabel_rows,
    disagreement,
    minimal_norm_weights,
)

HARD = {"exponent": 1, "smoothness": 0, "threshold": -1}


def draw(neurons, count, sparseness=1.0, seed=0):
    return random_patterns(np.random.default_rng(seed), neurons, count, variation=1, sparseness=sparseness)


@given(st.integers(0, 99), st.floats(0.5, 2), st.floats(0.1, 4), st.floats(-4, 2))
def test_the_closed_form_is_the_least_squares_solution_of_each_row(seed, exponent, smoothness, threshold):
    patterns, activation = draw(12, 6, seed=seed), Activation(exponent, smoothness)
    weights = minimal_norm_weights(patterns, **vars(activation), threshold=threshold, method="closed_form")
    assert activation.rate(weights @ patterns - threshold) == pytest.approx(patterns, rel=1e-7)
    row = np.linalg.lstsq(patterns[1:].T, activation.voltage(patterns[0]) + threshold)[0]
    assert weights[0] == pytest.approx([0, *row], abs=1e-8)


@pytest.mark.parametrize("method", ["clarabel", "active_set"])
@pytest.mark.parametrize(
    ("neurons", "count", "sparseness", "threshold"),
    [(24, 12, 1, -1), (40, 24, 0.5, -1), (40, 24, 0.5, 0.5), (48, 52, 0.3, -2), (70, 20, 0.17, -1)],
)
def test_row_solvers_agree_with_the_whole_matrix_program(method, neurons, count, sparseness, threshold):
    patterns, activation = draw(neurons, count, sparseness), Activation(1.25, 0)
    weights = minimal_norm_weights(patterns, **vars(activation), threshold=threshold, method=method)
    assert disagreement(weights, whole_matrix_weights(StorageProblem(patterns, activation, threshold))) < 1e-3
    assert not weights.diagonal().any()
    assert activation.rate(weights @ patterns - threshold) == pytest.approx(patterns, abs=1e-5)


@pytest.mark.parametrize("kept", [0, 0.5, 1])
def test_a_wrong_guess_at_the_binding_constraints_changes_nothing(kept):
    problem = StorageProblem(draw(48, 52, 0.3), Activation(1, 0), -2)
    expected = minimal_norm_weights(problem.patterns, exponent=1, smoothness=0, threshold=-2)
    guess = np.random.default_rng(0).random((48, 52)) < kept
    assert disagreement(clarabel_rows(problem, range(48), guess), expected) < 1e-3


def test_a_right_guess_spares_the_primal_problem(monkeypatch):
    problem = StorageProblem(draw(48, 52, 0.3), Activation(1, 0), -2)
    exact = active_set_weights(problem)
    monkeypatch.setattr(convex, "RowSolver", None)
    assert disagreement(clarabel_rows(problem, range(48), problem.binding(exact)), exact) < 1e-3


@given(st.integers(0, 99), st.integers(2, 30), st.floats(-4, 0.5))
def test_the_active_set_agrees_with_bounded_least_squares(seed, count, threshold):
    problem = StorageProblem(draw(40, count, 0.6, seed), Activation(1, 0), threshold)
    (row,), uncertified = solve_all(problem, rows=1)
    assert not uncertified
    others, signs = problem.patterns[1:], np.where(problem.silent[0], 0, np.inf)
    lower = np.linalg.cholesky(others.T @ others)
    dual = lsq_linear(lower.T, np.linalg.solve(lower, problem.targets[0]), (-np.inf, signs), "bvls", 1e-13)
    assert row == pytest.approx([0, *others @ dual.x], abs=1e-7)


@given(st.integers(0, 20), st.integers(0, 20), st.integers(-2, 22))
def test_bracketing_finds_the_edge_from_any_guess(holding, failing, guess):
    outcomes = dict(enumerate([True] * holding + [False] * failing))
    assert last_holding(outcomes.pop, holding + failing, guess) == holding - 1  # and asks nothing twice


@pytest.mark.parametrize("sparseness", [0.5, 1])
def test_rows_really_are_batched(monkeypatch, sparseness):
    monkeypatch.setattr(convex, "RowSolver", None)
    assert minimal_norm_weights(draw(40, 20, sparseness), **HARD).shape == (40, 40)


@pytest.mark.parametrize("method", ["clarabel", "active_set"])
@pytest.mark.parametrize("sparseness", [0.5, 1])
def test_a_repeated_pattern_changes_nothing(method, sparseness):
    patterns = draw(24, 6, sparseness)
    repeated = minimal_norm_weights(patterns[:, [0, 0, 1, 2, 3, 4, 5]], **HARD, method=method)
    assert disagreement(repeated, minimal_norm_weights(patterns, **HARD)) < 1e-3


@pytest.mark.parametrize(
    ("method", "count", "sparseness"),
    [("clarabel", 16, 1), ("closed_form", 16, 1), ("clarabel", 60, 0.5), ("active_set", 60, 0.5)],
)
def test_too_many_patterns_are_a_named_error(method, count, sparseness):
    with pytest.raises(UnstorablePatternsError, match=f"N = 16, P = {count}"):
        minimal_norm_weights(draw(16, count, sparseness), **HARD, method=method)


def test_a_solver_that_stops_short_is_an_error_and_not_an_answer(monkeypatch):
    monkeypatch.setattr(convex, "OPTIONS", ({"max_iter": 1},))
    with pytest.raises(SolverError, match=r"user_limit.*N = 24, P = 12.*threshold = -1"):
        minimal_norm_weights(draw(24, 12, 0.5), **HARD)


@pytest.mark.parametrize(
    ("patterns", "changes", "message"),
    [
        (np.ones(5), {}, "shape"),
        (-np.ones((5, 2)), {}, "negative"),
        (np.full((5, 2), np.nan), {}, "finite"),
        (np.eye(5, 2), {"smoothness": 1}, "smoothness=0"),
        (np.eye(5, 2), {"method": "closed_form"}, "dense"),
        (np.ones((5, 2)), {"method": "closed_form"}, "independent"),
        (np.ones((5, 2)), {"method": "magic"}, "method"),
        (np.ones((5, 2)), {"exponent": 0}, "exponent"),
    ],
)
def test_bad_input_is_refused(patterns, changes, message):
    with pytest.raises(ValueError, match=message):
        minimal_norm_weights(patterns, **(HARD | changes))
