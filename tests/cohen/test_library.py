import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from attractor_atlas import cohen
from attractor_atlas.cohen.reference import plain_rates

SOFT, HARD = cohen.Activation(1, 1), cohen.Activation(1, 0)


def stored(neurons=60, count=6, activation=SOFT):
    patterns = cohen.random_patterns(0, neurons, count, variation=2)
    weights = cohen.minimal_norm_weights(patterns, activation, threshold=-2, method="closed_form")
    return cohen.Network(weights, activation, -2), patterns


@given(st.floats(0.5, 1.2), st.sampled_from([0, 0.2, 3]), st.floats(-2, 1))
def test_simulate_takes_the_steps_of_a_plain_loop(exponent, smoothness, threshold):
    rng = np.random.default_rng(0)
    network = cohen.Network(rng.normal(0, 0.1, (9, 9)), cohen.Activation(exponent, smoothness), threshold)
    start = rng.random(9)
    assert cohen.simulate(network, start, 3).states == pytest.approx(plain_rates(network, start, 30, 0.1))


def test_a_drive_adds_to_the_voltages_of_eq_1():
    network, patterns = stored(20, 3)
    start, drive = patterns[:, 0], np.linspace(-1, 1, 20)
    voltages = solve_ivp(
        lambda _, v: -v + network.weights @ SOFT.rate(v + 2) + drive,
        (0, 2),
        network.weights @ start + drive,
        rtol=1e-9,
    ).y[:, -1]
    rates = cohen.simulate(network, start, 2, drive=drive, time_step=1e-4).states[-1]
    assert network.weights @ rates + drive == pytest.approx(voltages, abs=1e-3)


def test_noise_has_its_stated_intensity_and_follows_the_seed():
    # Far above threshold the rate is white noise filtered twice, whose variance is a quarter of noise².
    network = cohen.Network(np.zeros((200, 200)), HARD, -10)
    first, second = (
        cohen.simulate(network, [10] * 200, 60, noise=0.6, rng=1, time_step=0.02) for _ in range(2)
    )
    assert first.states[first.times > 5].var() == pytest.approx(0.6**2 / 4, rel=0.08)
    assert (first.states == second.states).all()


@pytest.mark.parametrize("kind", ["noisy", "partial"])
def test_a_cue_recalls_its_pattern(kind):
    network, patterns = stored(120)
    rng = np.random.default_rng(1)
    cue = patterns[:, 2] * (rng.lognormal(0, 0.3, 120) if kind == "noisy" else rng.random(120) < 0.8)
    assert cohen.simulate(network, cue, 600).states[-1] == pytest.approx(patterns[:, 2], abs=1e-3)


def test_a_small_kick_decays_at_the_rate_of_the_abscissa():
    network, patterns = stored()
    values, vectors = np.linalg.eig(cohen.jacobian(network.weights, patterns[:, 0], SOFT))
    kick = 1e-6 * vectors[:, values.real.argmax()].real
    end = cohen.simulate(network, patterns[:, 0] + kick, 10, time_step=0.01).states[-1]
    rate = np.log(np.linalg.norm(end - patterns[:, 0]) / np.linalg.norm(kick)) / 10
    assert rate == pytest.approx(cohen.abscissae(network.weights, patterns[:, :1], SOFT)[0], rel=0.01)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"start": np.ones(5)}, "shape"),
        ({"start": -np.ones(60)}, "negative"),
        ({"noise": 0.1}, "rng"),
        ({"time_step": 2}, "time_step"),
    ],
)
def test_simulate_refuses_bad_input(changes, message):
    network, _ = stored()
    with pytest.raises(ValueError, match=message):
        cohen.simulate(network, **({"start": np.ones(60), "duration": 2} | changes))


@pytest.mark.parametrize("start", [0, 1.1])
def test_steps_that_would_oscillate_under_strong_inhibition_are_refused(start):
    network = cohen.Network(np.full((10, 10), -3.0), SOFT, -31)
    with pytest.raises(ValueError, match="time_step well below"):
        cohen.simulate(network, [start] * 10, 20)
    assert cohen.simulate(network, [start] * 10, 20, time_step=0.01).states[-1] == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("wrap", [pd.DataFrame, np.ndarray.tolist])
def test_lists_and_data_frames_serve_as_arrays(wrap):
    network, patterns = stored()
    weights = cohen.minimal_norm_weights(wrap(patterns), SOFT, threshold=-2)
    assert weights == pytest.approx(network.weights, abs=1e-7)
    exact = cohen.abscissae(wrap(weights), wrap(patterns), SOFT)
    assert cohen.estimate_abscissae(wrap(weights), wrap(patterns), SOFT) == pytest.approx(exact, abs=0.01)


@pytest.mark.parametrize("method", ["clarabel", "active_set"])
@pytest.mark.parametrize("scale", [1e-4, 1e4])
def test_patterns_are_stored_whatever_the_scale_of_their_rates(scale, method):
    patterns = scale * cohen.random_patterns(0, 30, 6, variation=1, sparseness=0.5)
    weights = cohen.minimal_norm_weights(patterns, HARD, threshold=-2, method=method)
    assert HARD.rate(weights @ patterns + 2) == pytest.approx(patterns, abs=1e-5 * patterns.max())


def test_patterns_in_place_of_slopes_are_noticed():
    network, patterns = stored()
    with pytest.warns(UserWarning, match="look like stored patterns"):
        cohen.estimate_abscissae(network.weights, patterns)


def test_running_out_of_patterns_is_said():
    with pytest.warns(UserWarning, match="only known to exceed"):
        cohen.dense_critical_loads(cohen.ClosedForm(stored(120, 10)[1]), SOFT, [-2])


def test_silent_neurons_at_threshold_are_warned_of_and_a_margin_mends_them():
    patterns = cohen.random_patterns(0, 120, 10, variation=1, sparseness=0.5)
    touching, clear = (
        cohen.minimal_norm_weights(patterns, HARD, threshold=-2, margin=margin) for margin in (0, 0.1)
    )
    with pytest.warns(UserWarning, match="exactly at threshold"):
        cohen.abscissae(touching, patterns, HARD)
    assert (cohen.abscissae(clear, patterns, HARD) < 0).all()
    for pattern in patterns.T:
        end = cohen.simulate(cohen.Network(clear, HARD, -2), pattern + 0.01, 200).states[-1]
        assert end == pytest.approx(pattern, abs=1e-4)


def test_the_theory_at_another_mean_rate_is_a_change_of_units():
    rate, exponent = 5, 1.2
    unit = rate ** (1 / exponent)
    usual = cohen.DenseTheory(cohen.Activation(exponent, 1), 2)
    scaled = cohen.DenseTheory(cohen.Activation(exponent, unit), 2, mean_rate=rate)
    assert scaled.bulk_eigenvalue(0.3, -2 * unit) == pytest.approx(usual.bulk_eigenvalue(0.3, -2))
    assert scaled.average_threshold() == pytest.approx(unit * usual.average_threshold())
