import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import estimate_abscissae
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.critical_load import dense_critical_loads, find_crossing
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.spectra import (
    abscissae,
    asymmetry_index,
    exact_abscissae,
    jacobian,
    named_eigenvalues,
    non_normality_index,
)
from attractor_atlas.cohen.threshold_search import ThresholdSearch
from attractor_atlas.cohen.weights import minimal_norm_weights


def draw(neurons, count, variation=2, sparseness=1.0):
    return random_patterns(
        np.random.default_rng(1), neurons, count, variation=variation, sparseness=sparseness
    )


def test_the_jacobian_is_the_derivative_of_the_dynamics():
    patterns, activation = draw(20, 8), Activation(1.4, 0.8)
    weights = minimal_norm_weights(patterns, **vars(activation), threshold=-2, method="closed_form")
    state, steps = patterns[:, :1], 1e-6 * np.eye(20)
    forward, backward = (activation.rate(weights @ at + 2) - at for at in (state + steps, state - steps))
    assert jacobian(weights, patterns[:, 0], activation) == pytest.approx(
        (forward - backward) / 2e-6, abs=1e-6
    )


@pytest.mark.parametrize("count", [8, 32, 60])  # the last is past the switch from Woodbury to LU
@pytest.mark.parametrize(
    "activation", [Activation(1, 1), Activation(1, 1 / 16), Activation(0.8, 1), Activation(1.5, 2)]
)
def test_arnoldi_finds_the_signs_and_the_small_values_of_dense_spectra(count, activation):
    patterns = draw(96, count)
    weights = ClosedForm(patterns).weights(activation.voltage(patterns) - 2)
    exact = abscissae(weights.matrix(), patterns[:, :12], activation)
    fast = estimate_abscissae(weights, activation.slope(patterns[:, :12]))
    clear, small = np.abs(exact) > 0.01, np.abs(exact) < 0.05
    assert (np.sign(fast) == np.sign(exact))[clear].all()
    assert fast[small] == pytest.approx(exact[small], abs=0.02)


@pytest.mark.parametrize("sparseness", [0.2, 0.6])
def test_silent_neurons_drop_out_of_the_spectrum(sparseness):
    patterns, activation = draw(96, 36, 1, sparseness), Activation(1, 0)
    weights = minimal_norm_weights(patterns, **vars(activation), threshold=-1, method="active_set")
    full = [np.linalg.eigvals(jacobian(weights, pattern, activation)).real.max() for pattern in patterns.T]
    with pytest.warns(UserWarning, match="at threshold"):
        assert abscissae(weights, patterns, activation) == pytest.approx(full)
    assert np.median(estimate_abscissae(weights, activation.slope(patterns))) == pytest.approx(
        np.median(full), abs=0.01
    )


@pytest.mark.parametrize("is_factored", [False, True])
def test_arnoldi_finds_an_outlier_far_to_the_right(is_factored):
    patterns, activation = random_patterns(0, 256, 64, variation=2), Activation(1, 1)
    weights = ClosedForm(patterns).weights(activation.voltage(patterns) + 2)
    found = estimate_abscissae(weights if is_factored else weights.matrix(), activation.slope(patterns))
    hard = [0, 2, 46]  # shift-invert steps alone call these stable
    assert found[hard] == pytest.approx(abscissae(weights.matrix(), patterns[:, hard], activation), abs=0.05)
    assert found.min() > 0.5


@pytest.mark.parametrize("outliers", [np.diag([2.0, 3.0]), [[2.0, 1.0], [-1.0, 2.0]]])
def test_arnoldi_finds_a_pair_of_outliers_which_leaves_the_determinant_positive(outliers):
    weights = linalg.block_diag(outliers, np.diag(np.linspace(-1, 0.995, 200)))
    expected = np.linalg.eigvals(outliers).real.max() - 1
    assert estimate_abscissae(weights, np.ones((202, 1))) == pytest.approx(expected, abs=0.05)


def test_arnoldi_survives_an_exhausted_krylov_space():
    assert estimate_abscissae(0.5 * np.eye(50), np.ones((50, 1))) == pytest.approx(-0.5, abs=1e-5)


@given(st.floats(0, 120), st.integers(-1, 20))
def test_the_search_finds_a_linear_crossing_from_any_guess(root, guess):
    found = find_crossing(lambda count: count - root - 1e-6, range(8, 100, 8), guess).patterns
    assert found == pytest.approx(0 if root <= 8 else min(root, 96), abs=1e-6)


def test_the_critical_load_matches_all_eigenvalues_of_all_patterns():
    patterns, activation, counts = draw(64, 63), Activation(1, 1), np.arange(4, 40, 4)
    medians = []
    for stored in (patterns[:, :count] for count in counts):
        weights = minimal_norm_weights(stored, **vars(activation), threshold=-2, method="closed_form")
        medians.append(np.median(abscissae(weights, stored, activation)))
    (load,) = dense_critical_loads(ClosedForm(patterns), activation, [-2], pattern_step=4)
    assert load == pytest.approx(np.interp(0, medians, counts) / 64, abs=0.02)


def test_the_threshold_search_reaches_the_best_of_its_grid():
    patterns, activation, grid = draw(48, 14, 1, 0.4), Activation(1, 0), [-8, -2, -0.5, -0.125, 0.5]
    medians = [
        np.median(
            exact_abscissae(
                minimal_norm_weights(patterns, activation, threshold=at), activation.slope(patterns)
            )
        )
        for at in grid
    ]
    assert ThresholdSearch(patterns, grid).best(14, activation)[1] == pytest.approx(min(medians), abs=1e-3)


@pytest.mark.parametrize("guess", [0, 5])
def test_the_sparse_critical_load_is_that_of_all_patterns_at_the_best_threshold(guess):
    patterns, activation, grid = draw(72, 72, 1, 0.25), Activation(1, 0), [-4, -1, -0.25]
    counts = [24, 32, 40, 48, 60, 72]

    def median(stored, threshold):
        weights = minimal_norm_weights(stored, activation, threshold=threshold, method="active_set")
        return np.median([np.linalg.eigvals(jacobian(weights, r, activation)).real.max() for r in stored.T])

    best = [min(median(patterns[:, :count], at) for at in grid) for count in counts]
    found = ThresholdSearch(patterns, grid).crossing(counts, activation, guess)
    assert best[0] < 0 < best[-1]
    assert found.patterns == pytest.approx(np.interp(0, best, counts), abs=1)


def test_the_search_stays_put_where_only_rounding_tells_thresholds_apart():
    # Dense patterns of linear neurons have the eigenvalue 0 whatever the threshold.
    search = ThresholdSearch(draw(64, 16, variation=1), [-8, -4, -2, -1, -0.5, -0.25])
    for count in range(2, 17):
        assert search.best(count, Activation(1, 0)) == pytest.approx((-1, 0), abs=1e-6)


def test_outliers_are_identified_by_their_eigenvectors():
    pattern = draw(6, 1)[:, 0]
    vectors = np.column_stack([np.ones(6), pattern + 3, np.random.default_rng(0).standard_normal((6, 4))])
    matrix = vectors @ np.diag([2, 1, 0.5, 0, -1, -2]) @ np.linalg.inv(vectors)
    assert named_eigenvalues(matrix, pattern) == pytest.approx((0.5, 2, 1))


def test_the_indices_at_their_extremes():
    nilpotent = np.triu(np.ones((4, 4)), 1)
    symmetric, skew = nilpotent + nilpotent.T, nilpotent - nilpotent.T
    assert [asymmetry_index(matrix) for matrix in (symmetric, nilpotent, skew)] == pytest.approx([0, 0.5, 1])
    assert [non_normality_index(matrix) for matrix in (skew, nilpotent)] == pytest.approx([0, 1], abs=1e-7)
