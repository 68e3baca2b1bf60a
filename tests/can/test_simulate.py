import signal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import expit

from attractor_atlas import can
from attractor_atlas.can import dynamics
from attractor_atlas.can.reference import plain_simulate

KINDS = [
    {"gain": 2.5},
    {"gain": 1.2, "notch_width": 0.4},
    {"kind": can.SelfStabilisedNetwork, "gain": 3.0, "bias": -0.1, "active_gain": 0.6},
]


@given(st.integers(0, 10**6), st.integers(1, 23), st.sampled_from(KINDS), st.booleans())
def test_every_step_follows_the_velocity_and_that_step_s_input(draw, seed, neurons, parameters, gated):
    network, start = draw(seed, neurons, **parameters)
    rng = np.random.default_rng(seed + 1)
    drive = rng.normal(size=(30, neurons)) * (rng.random((30, neurons)) < 0.3)
    times, states = can.simulate(network, start, 6, drive=drive, time_step=0.1, drive_is_gated=gated)
    assert_allclose(times, 0.1 * np.arange(61))
    for before, after, current in zip(states[:-1], states[1:], drive.repeat(2, axis=0), strict=True):
        felt = current * network.active(before) if gated else current
        assert_allclose(after, before + 0.1 * (network.velocity(before) + felt), atol=1e-12)


def test_a_long_run_matches_the_plain_loop_of_the_benchmark(at_rest):
    network, rest = at_rest
    drive = np.random.default_rng(0).normal(0, 0.01, (2000, network.neurons))
    plain = plain_simulate(network.coupling, network.gating, rest, drive, gain=network.gain, time_step=0.05)
    assert_allclose(can.simulate(network, rest, 100, drive=drive).states, plain, atol=1e-8)


@pytest.mark.parametrize("gated", [False, True])
def test_a_logistic_gate_with_input_matches_a_plain_loop(draw, gated):
    network, state = draw(2, 37, gain=2, bias=0.1)
    drive = np.cos(np.arange(37))
    end = can.simulate(network, state, 3, drive=drive, steepness=6, drive_is_gated=gated).states[-1]
    for _ in range(60):
        gate = expit(6 * (network.gating @ state + 0.1))
        pull = network.coupling @ np.tanh(2 * state) - state
        state = state + 0.05 * (gate * (pull + drive) if gated else gate * pull + drive)
    assert_allclose(end, state, atol=1e-5)


def test_noise_makes_frozen_units_diffuse_and_active_ones_fluctuate():
    active = np.arange(200) < 100
    network = can.GatedNetwork(np.zeros((200, 200)), np.eye(200), gain=1).with_partition(active)
    states = can.simulate(network, np.zeros(200), 200, noise=0.3, rng=0, record_every=100).states
    assert np.diff(states[:, ~active], axis=0).var() == pytest.approx(0.3**2 * 5, rel=0.07)
    assert states[1:, active].var() == pytest.approx(0.3**2 / (2 - 0.05), rel=0.07)


def test_a_run_does_not_depend_on_how_it_is_cut_into_compiled_calls(draw, monkeypatch):
    network, start = draw(0, 40, gain=1.7)
    drive = np.random.default_rng(0).normal(0, 0.1, (200, 40))

    def both():
        return can.settle(network, start), can.simulate(network, start, 10, drive=drive).states

    end, states = both()
    monkeypatch.setattr(dynamics, "_PRODUCTS_PER_CALL", 20_000)
    cut_end, cut_states = both()
    assert cut_end[2:] == end[2:]
    assert_allclose(cut_end.state, end.state, atol=1e-10)
    assert_allclose(cut_states, states, atol=1e-10)


def test_ctrl_c_stops_a_run_that_would_take_years(draw):
    network, start = draw(0, 40, gain=1.7)
    can.settle(network, start, duration=1)
    # An alarm stands in for the key, with the handler of Ctrl-C.
    usual = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        with pytest.raises(KeyboardInterrupt):
            can.settle(network, start, tolerance=0, duration=1e13)
    finally:
        signal.signal(signal.SIGALRM, usual)


def test_a_channel_holds_the_integral_of_its_signal(at_rest):
    network, rest = at_rest
    phases = (np.arange(400) + 0.5) * 0.05
    signals = pd.DataFrame({"cosine": 1e-5 * np.cos(phases), "constant": -1e-6})
    result = can.integrate_signals(network, pd.Series(rest), signals, 20)
    assert_allclose(result.stored, result.integrals, atol=1e-13)
    assert_allclose(
        result.stored, np.column_stack([1e-5 * np.sin(result.times), -1e-6 * result.times]), atol=2e-9
    )
    assert_array_equal(result.lost_at, [np.inf, np.inf])


def test_a_channel_is_lost_when_its_own_gate_opens():
    unit = can.GatedNetwork([[0]], [[1]], gain=1)
    result = can.integrate_signals(unit, [-1], [0.3], 10, time_step=0.01)
    assert result.lost_at == pytest.approx([1 / 0.3], abs=0.01)
    before = result.times <= result.lost_at[0]
    assert_allclose(result.stored[before], result.integrals[before])
    assert result.stored[-1] == pytest.approx([1.3], abs=0.01)


def test_gates_are_read_along_a_trajectory(draw):
    network, start = draw(1, 12, can.SelfStabilisedNetwork, gain=3)
    states = can.trajectory(network, start, duration=2)
    assert_array_equal(network.active(states), [network.active(state) for state in states])


def test_a_seed_stands_for_a_generator_and_j_differs_from_w():
    network, rng = can.GatedNetwork.random(3, 5, gain=1), np.random.default_rng(3)
    assert_array_equal([network.coupling, network.gating], [can.gaussian_matrix(rng, 5) for _ in "JW"])
    assert_array_equal(can.elliptic_matrix(3, 5, 0), network.coupling)
    assert can.diagonal_signs(np.random.RandomState(0), 4).shape == (4, 4)


def test_results_that_need_a_fixed_point_warn_without_one(draw):
    network, state = draw(0, 20, gain=1.5)
    frozen = np.flatnonzero(~network.active(state))[:1]
    for call in [
        lambda: can.pulse_response(network, state, frozen, [1], pulse_duration=1, rest_duration=1),
        lambda: can.integrate_signals(network, state, [1], 1),
        lambda: can.metric(network, state),
        lambda: can.bias_response(network, state),
    ]:
        with pytest.warns(RuntimeWarning, match="not a fixed point"):
            call()


def test_a_point_beyond_its_sheet_and_an_unstable_sheet_are_flagged():
    network = can.GatedNetwork([[0, -1], [0, 0]], [[1, 0], [0, -1]], gain=1)
    with pytest.warns(RuntimeWarning, match="beyond the edge"):
        assert_allclose(can.point_on_sheet(network, [1, 1]), [-np.tanh(1), 1])
    steep = can.GatedNetwork(np.zeros((2, 2)), np.eye(2), gain=3).with_partition([True, False])
    with pytest.warns(RuntimeWarning, match="ρ < 1"):
        can.predictions(steep, [0, 0])


SHUT = can.GatedNetwork(np.eye(2), np.zeros((2, 2)), gain=1)
NOTCHED = can.GatedNetwork(np.eye(2), np.eye(2), gain=1, notch_width=1)


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        (lambda: can.simulate(SHUT, [0, 0], 4, time_step=2), "time_step"),
        (lambda: can.simulate(SHUT, [0, 0], 1, noise=1), "needs an rng"),
        (lambda: can.simulate(NOTCHED, [0, 0], 1, steepness=5), "gRNN of Eq 1"),
        (lambda: can.simulate(SHUT, [1e60, 0], 1, steepness=5), "single precision"),
        (lambda: can.integrate_signals(SHUT, [0, 0], np.ones(50), 1), "lower time_step"),
        (lambda: can.integrate_signals(SHUT, [0, 0], np.ones((5, 3)), 1), "only 2 units are frozen"),
        (lambda: can.integrate_signals(SHUT, [0, 0], np.ones((5, 2)), 1, units=[1, 1]), "different unit"),
        (lambda: can.integrate_signals(SHUT, [0, 0], np.ones((5, 2)), 1, units=[True, False]), "indices"),
    ],
)
@pytest.mark.filterwarnings("ignore:overflow")
def test_bad_input_is_refused(call, complaint):
    with pytest.raises(ValueError, match=complaint):
        call()
