import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

from attractor_atlas.natale.model import Dynamics, firing_rate, rate_of_change
from attractor_atlas.natale.protocol import Trial, site_grid, site_order, stimulus_current


@pytest.mark.parametrize("current", [-5.0, 0.0, 16.0, 100.0])
def test_firing_rate_is_eq_4(current):
    expected = 18 * math.log(1 + math.log(1 + math.exp(0.5 * (current - 16)))) ** 1.5
    assert firing_rate(current) == pytest.approx(expected, rel=1e-9)


def test_firing_rate_keeps_shape_and_follows_its_limits():
    dynamics = Dynamics(scale=3, steepness=2, threshold=5, exponent=2)
    low, high = firing_rate([[-50.0], [1e6]], dynamics)
    assert low == pytest.approx([3 * math.exp(2 * 2 * -55)], rel=1e-9, abs=0)
    assert high == pytest.approx([3 * math.log(1 + 2 * (1e6 - 5)) ** 2])


@given(st.integers(0, 1000), st.floats(0.01, 2))
def test_total_rate_relaxes_to_a_times_n(seed, mean_rate):
    rng = np.random.default_rng(seed)
    rates, weights, stimulus = rng.random(12), rng.random((12, 12)), 30 * rng.random(12)
    change = rate_of_change(rates, weights, stimulus, Dynamics(mean_rate=mean_rate))
    assert change.sum() == pytest.approx(12 * mean_rate - rates.sum(), abs=1e-10)


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
def test_a_weight_points_from_its_column_to_its_row(kind):
    change = rate_of_change([0.0, 1.0], kind([[0.0, 100.0], [0.0, 0.0]]))
    assert change == pytest.approx([0.04, -1], abs=1e-6)


def test_the_patch_wraps_round_the_torus():
    positions = [[0.98, 0.99], [0.02, 0.02], [0.1, 0.0]]
    assert stimulus_current(positions, (0, 0), Trial(amplitude=7)).tolist() == [7, 7, 0]


def test_a_patch_that_does_not_wrap_is_cut_off_and_rows_of_sites_give_rows_of_currents():
    positions, trial = [[0.98, 0.99], [0.02, 0.02], [0.1, 0.0]], Trial(amplitude=7, wrap=False)
    assert stimulus_current(positions, [(0, 0), (0.1, 0)], trial).tolist() == [[0, 7, 0], [0, 0, 7]]


def test_a_deeply_negative_input_shares_the_rate_as_the_exponential_tail_of_f_does():
    shares = np.exp(0.5 * 1.5 * np.array([0.0, 1.0]))
    change = rate_of_change([0, 0], np.zeros((2, 2)), [-1e4, 1 - 1e4])
    assert change == pytest.approx(0.04 * shares / shares.sum())


def test_each_pass_visits_every_site_and_extends_the_one_before():
    assert site_grid(2).tolist() == [[0, 0], [0, 0.5], [0.5, 0], [0.5, 0.5]]
    passes = site_order(np.random.default_rng(0), 50, 3).reshape(3, 50)
    assert (np.sort(passes) == np.arange(50)).all()
    assert (passes[0] == site_order(np.random.default_rng(0), 50)).all()
    assert (passes[0] != passes[1]).any()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: firing_rate([math.nan]), "finite"),
        (lambda: Dynamics(mean_rate=0), "mean_rate"),
        (lambda: Dynamics(steepness=10), "steepness × threshold"),
        (lambda: Trial(duration=3), "stimulus_duration"),
        (lambda: Trial(amplitude=-1), "amplitude"),
        (lambda: Trial(wrap="no"), "wrap"),
        (lambda: site_order(0.5, 4), "rng"),
        (lambda: rate_of_change([1, 2], np.eye(3)), "weights"),
        (lambda: rate_of_change([1, 2], np.eye(2), [1, 2, 3]), "stimulus"),
        (lambda: stimulus_current([[0, 0]], (50, 50)), "unit square"),
        (lambda: site_grid(0), "sites_per_side"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
