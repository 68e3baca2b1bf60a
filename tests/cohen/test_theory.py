import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.cohen.gaussian_pairs import nonzero_eigenvalues, support
from attractor_atlas.cohen.patterns import random_patterns, rate_density
from attractor_atlas.cohen.theory import critical_capacity, sparse_weight_moments
from attractor_atlas.cohen.weights import minimal_norm_weights


@given(st.floats(0.5, 3), st.floats(0.05, 8), st.floats(-8, 4))
def test_the_inverse_and_the_slope_belong_to_the_activation(exponent, smoothness, log_rate):
    activation, rate, step = Activation(exponent, smoothness), np.exp(log_rate), 1e-6
    voltage = activation.voltage(rate)
    assert activation.rate(voltage) == pytest.approx(rate, rel=1e-10)
    difference = (activation.rate(voltage + step) - activation.rate(voltage - step)) / (2 * step)
    assert activation.slope(rate) == pytest.approx(difference, rel=1e-4)


def test_patterns_have_their_statistics_and_are_nested():
    patterns = random_patterns(np.random.default_rng(0), 1000, 400, variation=0.7, sparseness=0.3)
    active = patterns[patterns > 0]
    assert [active.size / patterns.size, active.mean(), active.std()] == pytest.approx(
        [0.3, 1, 0.7], rel=0.02
    )
    assert (
        random_patterns(np.random.default_rng(0), 1000, 5, variation=0.7, sparseness=0.3) == patterns[:, :5]
    ).all()
    assert integrate.quad(lambda r: r**2 * rate_density(r, 0.7), 0, np.inf)[0] == pytest.approx(1 + 0.7**2)


@pytest.mark.parametrize("sparseness", [1, 0.5, 0.1, 0.001])
def test_capacity_is_the_optimum_of_gardners_integral(sparseness):
    def inverse_load(margin):
        violation = integrate.quad(lambda t: (t - margin) ** 2 * np.exp(-(t**2) / 2), margin, 20)[0]
        return sparseness * (1 + margin**2) + (1 - sparseness) * violation / np.sqrt(2 * np.pi)

    best = optimize.minimize_scalar(inverse_load, bounds=(-1, 6))
    assert critical_capacity(sparseness) == pytest.approx(1 / best.fun, rel=1e-7)


@given(st.floats(0.05, 0.95), st.floats(0.3, 3), st.floats(0.6, 2))
def test_the_sparse_theory_reduces_to_eqs_6_and_7(load, variation, exponent):
    dense = DenseTheory(Activation(exponent, 0), variation)
    moments = sparse_weight_moments(load, sparseness=1, variation=variation, exponent=exponent, threshold=-9)
    assert moments == pytest.approx((dense.row_sum(-9), dense.row_norm(load)), rel=1e-7, abs=1e-7)


def test_the_sparse_theory_describes_solved_weights():
    patterns = random_patterns(np.random.default_rng(0), 200, 120, variation=0.3, sparseness=0.5)
    weights = minimal_norm_weights(patterns, exponent=1.5, smoothness=0, threshold=-1, method="active_set")
    theory = sparse_weight_moments(0.6, sparseness=0.5, variation=0.3, exponent=1.5, threshold=-1)
    assert [weights.sum(axis=1).mean(), np.linalg.norm(weights, axis=1).mean()] == pytest.approx(
        theory, rel=0.05
    )


def test_the_eigenvalue_formulas_match_their_definitions_by_sampling():
    activation, threshold, load = Activation(1.3, 0.7), -1.5, 0.3
    rates, others = random_patterns(np.random.default_rng(0), 10**6, 2, variation=0.5).T
    drive = activation.voltage(rates) + threshold
    (c_rr, c_rf), (_, c_ff) = np.cov(rates, activation.slope(others) * drive)
    fit = stats.linregress(rates, activation.slope(rates) * drive)
    bulk = -1 + (c_rf + np.sqrt(load / (1 - load) * (c_rr * c_ff - c_rf**2))) / c_rr
    theory = DenseTheory(activation, 0.5)
    assert theory.bulk_eigenvalue(load, threshold) == pytest.approx(bulk, abs=5e-3)
    assert theory.memory_eigenvalue(threshold) == pytest.approx(fit.slope - 1, abs=5e-3)
    assert theory.memory_correlation(threshold) == pytest.approx(fit.rvalue, abs=5e-3)
    assert theory.average_eigenvalue(threshold) == pytest.approx(
        activation.slope(rates).mean() * drive.mean() - 1, abs=5e-3
    )


def test_the_critical_values_are_the_zeros_of_the_eigenvalues():
    theory = DenseTheory(Activation(1, 1), 2)
    assert theory.bulk_eigenvalue(theory.critical_load(-2), -2) == pytest.approx(0, abs=1e-12)
    assert theory.average_eigenvalue(theory.average_threshold()) == pytest.approx(0, abs=1e-12)
    assert theory.memory_eigenvalue(theory.memory_threshold()) == pytest.approx(0, abs=1e-12)
    assert theory.critical_load(theory.memory_threshold() + 0.01) == 0


def test_gaussian_pairs_fill_their_disc():
    ensemble = {"correlation": -0.6, "deviation_ratio": 3}
    centre, radius = support(0.4, **ensemble)
    values = nonzero_eigenvalues(np.random.default_rng(0), 600, 240, **ensemble)
    assert np.abs(values - centre).max() == pytest.approx(radius, rel=0.1)
