from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import expit

from attractor_atlas.can.connectivity import diagonal_signs, elliptic_matrix
from attractor_atlas.can.dynamics import settle, trajectory
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.can.reference import plain_settle
from attractor_atlas.can.smooth import smooth_samples

KINDS = [
    {"gain": 2.5},
    {"gain": 1.5, "bias": 0.3},
    {"gain": 1.2, "notch_width": 0.4},
    {"kind": SelfStabilisedNetwork, "gain": 3.0, "bias": -0.1, "output_gain": 1.4, "active_gain": 0.6},
]


@pytest.mark.parametrize("seed", range(6))
def test_the_compiled_loop_stops_at_the_same_step_as_the_plain_one(draw, seed):
    network, start = draw(seed, 100, gain=2 + seed % 2)
    rule = {"time_step": 0.05, "tolerance": 1e-6, "duration": 150}
    end = settle(network, start, **rule)
    state, time = plain_settle(network.coupling, network.gating, start, gain=network.gain, **rule)
    assert end.time == time
    assert_allclose(end.state, state, atol=1e-9)
    assert_array_equal(end.active, network.active(state))


@given(
    st.integers(0, 10**6), st.integers(1, 23), st.sampled_from(KINDS), st.sampled_from([None, False, True])
)
def test_every_step_follows_the_velocity(draw, seed, neurons, parameters, gated):
    network, start = draw(seed, neurons, **parameters)
    drive = None if gated is None else 0.1 * np.cos(np.arange(neurons))
    states = trajectory(network, start, duration=8, time_step=0.1, drive=drive, drive_is_gated=bool(gated))
    assert_array_equal(states[0], start)
    for before, after in pairwise(states):
        current = 0 if drive is None else drive * network.active(before) if gated else drive
        assert_allclose(after, before + 0.1 * (network.velocity(before) + current), atol=1e-12)


def test_the_self_stabilised_velocity_is_equation_7(draw):
    network, state = draw(1, 30, **KINDS[3])
    rates = np.tanh(3 * state)
    gate = network.gating @ rates - 0.1 > 0
    scale = 1.4 * (gate.mean() * ~gate + 0.6 * (1 - gate.mean()) * gate)
    assert_allclose(network.velocity(state), gate * (-state + network.coupling @ (rates * scale)))


@pytest.mark.parametrize("state", [1e-200, -1e-9, 0.02, 0.7, -3, 7.5, 19, -400])
def test_the_compiled_tanh_is_exact_to_rounding(state):
    reader = GatedNetwork([[0, 0], [1, 0]], np.zeros((2, 2)), gain=1, bias=[0, 1])
    rate = trajectory(reader, [state, 0], duration=1, time_step=1)[1, 1]
    assert rate == pytest.approx(np.tanh(state), rel=2e-15, abs=0)


@pytest.mark.parametrize("scale", [1e-60, 1, 1e60])
@pytest.mark.parametrize("gap", [-1e-12, 1e-12])
def test_a_gate_nearer_its_wall_than_single_precision_is_read_rightly(scale, gap):
    network = GatedNetwork(np.zeros((2, 2)), [[1, -1], [0, 0]], gain=1)
    assert settle(network, scale * np.array([0.7 + gap, 0.7]), duration=0).active.tolist() == [gap > 0, False]


def test_a_run_that_never_settles_is_capped_and_says_so():
    rotor = GatedNetwork([[2, -2], [2, 2]], np.eye(2), gain=1).with_partition([True, True])
    end = settle(rotor, [1, 0], duration=30)
    assert not end.settled
    assert end.time == pytest.approx(30)


def test_a_frozen_network_settles_at_once_and_the_start_is_left_alone():
    network, start = GatedNetwork(np.ones((2, 2)), np.eye(2), gain=2), np.array([-1.0, -2.0])
    assert settle(network, start)[2:] == (0, True)
    settle(network.with_partition([True, False]), start)
    assert_array_equal(start, [-1, -2])


def test_the_logistic_gate_matches_a_double_precision_loop(draw):
    network, start = draw(2, 37, gain=1)
    arguments = {"gains": [1.5, 3], "steepness": 6, "duration": 3, "time_step": 0.05, "every": 20}
    samples = list(smooth_samples(network.coupling, network.gating, [start, -start], **arguments))
    assert [sample.time for sample in samples] == pytest.approx([0, 1, 2, 3])
    for row, (gain, state) in enumerate([(1.5, start), (3, -start)]):
        for _ in range(60):
            gate = expit(6 * network.gating @ state)
            state = state + 0.05 * gate * (network.coupling @ np.tanh(gain * state) - state)
        assert_allclose(samples[-1].states[row], state, atol=1e-5)


@pytest.mark.parametrize("symmetry", [-1, -0.5, 0, 0.8])
def test_the_elliptic_ensemble_has_its_moments(symmetry):
    matrix = elliptic_matrix(np.random.default_rng(0), 400, symmetry)
    assert 400 * np.mean(matrix**2) == pytest.approx(1, abs=0.02)
    assert 400 * np.mean(matrix * matrix.T) == pytest.approx(symmetry, abs=0.02)


def test_diagonal_signs_have_both_signs_and_nothing_else():
    matrix = diagonal_signs(np.random.default_rng(0), 50)
    assert_array_equal(np.abs(matrix), np.eye(50))
    assert set(np.diag(matrix)) == {-1, 1}


EYE = np.eye(3)
SMALL = GatedNetwork(EYE, EYE, gain=1)


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        (lambda: GatedNetwork(np.ones((3, 2)), EYE, gain=1), "coupling must be square"),
        (lambda: GatedNetwork(EYE, np.eye(4), gain=1), "gating must have shape"),
        (lambda: GatedNetwork(EYE, EYE, gain=0), "gain"),
        (lambda: GatedNetwork(EYE, EYE, gain=1, bias=[0, 1]), "bias must have shape"),
        (lambda: GatedNetwork(EYE, EYE, gain=1, notch_width=-1), "notch_width"),
        (lambda: SelfStabilisedNetwork(EYE, EYE, gain=1, active_gain=0), "active_gain"),
        (lambda: settle(SMALL, [1, 2]), "state must have shape"),
        (lambda: settle(SMALL, [1, 2, np.nan]), "finite"),
        (lambda: settle(SMALL, [1, 2, 3], time_step=2), "time_step"),
        (lambda: settle(SMALL, [1, 2, 3], duration=-1), "duration"),
        (lambda: trajectory(SMALL, [1, 2, 3], duration=1, drive=[1]), "drive must have shape"),
        (lambda: trajectory(SMALL, [-1, 2, 3], duration=9, drive=[-1e308, 0, 0]), "overflowed"),
        (lambda: smooth_samples(EYE, EYE, [[1, 2]], gains=[1], steepness=1, duration=1), "states"),
        (lambda: smooth_samples(EYE, EYE, EYE, gains=[1], steepness=1, duration=1), "gains"),
        (lambda: elliptic_matrix(np.random.default_rng(0), 3, 1.1), "symmetry"),
    ],
)
def test_bad_input_is_refused(call, complaint):
    with pytest.raises(ValueError, match=complaint):
        call()
