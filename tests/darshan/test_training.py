import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.darshan import reference
from attractor_atlas.darshan._kernels.tabulated_rate import tabulated_rate
from attractor_atlas.darshan._kernels.thin_product import thin_product
from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.dynamics import simulate, simulate_together
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.open_loop import NotSettledError, open_loop_states, settle
from attractor_atlas.darshan.training import fit_readout, tangential_error, train
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.darshan.untrained import untrained_ring


@given(st.integers(1, 19), st.integers(1, 70), st.integers(1, 8))
def test_thin_product_at_every_edge_of_a_tile(rows, columns, count):
    rng = np.random.default_rng(rows)
    matrix, vectors = rng.standard_normal((rows, columns)), rng.standard_normal((count, columns))
    np.testing.assert_allclose(thin_product(matrix, vectors), vectors @ matrix.T, atol=2e-5)


def test_tabulated_rate_is_the_error_function():
    states = np.append(np.random.default_rng(0).uniform(-10, 10, 20_000), [0, 1e-300, 9, -1e300])
    np.testing.assert_allclose(tabulated_rate(states), rate(states), rtol=0, atol=1e-15)


def test_states_are_those_of_the_papers_euler_method(reservoir, targets, trained):
    drives = targets @ reservoir.feedback.T
    plain = reference.euler(reference.random_weights(reservoir), drives, drives, steps=700, time_step=0.1)
    np.testing.assert_allclose(trained.states, plain, atol=1e-11)


@pytest.mark.parametrize(
    ("neurons", "heterogeneity", "count"), [(40, 0.0, 1), (150, 1.2, 200), (2003, 0.4, 5)]
)
def test_single_precision_reaches_a_double_precision_fixed_point(neurons, heterogeneity, count):
    rng = np.random.default_rng(0)
    reservoir = Reservoir(rng.standard_normal((neurons, neurons)) / neurons**0.5, heterogeneity)
    inputs = Curve(1.5).points(rng.uniform(0, 7, count))
    states = open_loop_states(reservoir, inputs)
    following = rate(states) @ reference.random_weights(reservoir).T + inputs @ reservoir.feedback.T
    assert np.abs(following - states).max() < 5e-12


def test_many_inputs_may_repeat_mirror_each_other_or_lie_far_out(reservoir):
    inputs = Curve(1.2).points(np.linspace(0, 3, 20))
    inputs = np.vstack([inputs, inputs, -inputs, np.zeros((2, 2)), 30 * inputs])
    np.testing.assert_allclose(
        open_loop_states(reservoir, inputs), settle(reservoir, inputs).states, atol=1e-11
    )


def test_a_chaotic_open_loop_is_reported(reservoir, targets):
    chaotic = Reservoir(reservoir.disorder, 4.0)
    assert settle(chaotic, targets, max_steps=30).residuals.min() > 1e-3
    with pytest.raises(NotSettledError, match="residual"):
        train(chaotic, targets, max_steps=30)


def test_readout_is_the_least_squares_solution_of_eq_33(targets, trained):
    rates = rate(trained.states[::4])
    expected = rates.T @ np.linalg.solve(rates @ rates.T, targets[::4])
    np.testing.assert_allclose(fit_readout(trained.states[::4], targets[::4]), expected, atol=1e-10)


def test_trained_points_and_those_between_persist(trained, ellipse):
    between = ellipse.points(half_phases(32) + 0.1)
    starts = np.vstack([trained.states, open_loop_states(trained.network, between)])
    outputs = simulate(trained.network, starts, duration=20).outputs
    assert np.abs(outputs[-1, :16] - outputs[0, :16]).max() < 1e-9
    assert np.abs(outputs[-1, 16:] - between).max() < 1e-3


def test_closed_loop_matches_plain_euler(trained):
    network, starts = trained.network, np.random.default_rng(0).standard_normal((3, 301))
    cues = np.array([[0.05, 0], [0, -0.02], [0, 0]])
    run = simulate(network, starts, duration=40, time_step=0.2, inputs=cues)
    plain = reference.euler(network.weights(), cues @ network.feedback.T, starts, steps=200, time_step=0.2)
    np.testing.assert_allclose(run.final_states, plain, atol=1e-5)
    np.testing.assert_allclose(run.outputs[-1], network.decode(plain), atol=1e-5)


def test_networks_run_together_as_in_plain_euler(trained):
    networks = [trained.network, untrained_ring(trained.network.with_heterogeneity(0.2), 1.5)]
    starts, cue = np.random.default_rng(0).standard_normal((2, 3, 301)), np.array([0.05, 0])
    runs = simulate_together(networks, starts, duration=10, time_step=0.2, inputs=cue)
    for network, start, run in zip(networks, starts, runs, strict=True):
        plain = reference.euler(network.weights(), network.feedback @ cue, start, steps=50, time_step=0.2)
        np.testing.assert_allclose(run.outputs[-1], network.decode(plain), atol=1e-5)
    own = np.random.default_rng(1).normal(0, 0.05, (2, 3, 2))
    last = simulate_together(networks, starts, duration=10, time_step=0.2, inputs=cue, own_inputs=own)[1]
    alone = simulate(networks[1], starts[1], duration=10, time_step=0.2, inputs=cue + own[1])
    np.testing.assert_allclose(last.outputs, alone.outputs, atol=1e-5)
    stranger = Reservoir(np.eye(301), 1).closed(trained.network.readout)
    with pytest.raises(ValueError, match="share"):
        simulate_together([trained.network, stranger], starts, duration=1)


@pytest.mark.parametrize("time_step", [0.1, 0.5])
def test_symmetric_ring_holds_its_amplitude_and_diffuses_with_the_noise(time_step):
    ring = untrained_ring(Reservoir(np.zeros((32, 32)), 0), 1.6)
    starts = np.tile(1.6 * ring.feedback[:, 0], (800, 1))
    run = simulate(ring, starts, duration=10, time_step=time_step, noise=0.02, rng=np.random.default_rng(0))
    np.testing.assert_allclose(run.outputs[0, 0], [1.6, 0], atol=1e-9)
    assert run.outputs[-1, :, 1].var() == pytest.approx(0.02**2 * 10, rel=0.15)


def test_tangential_error_is_the_short_way_round():
    ring = Curve(1)
    np.testing.assert_allclose(tangential_error(2 * ring.points([-3.1]), ring.points([3.1])), 2 * np.pi - 6.2)
