import numpy as np
import pytest

from attractor_atlas.darshan import reference
from attractor_atlas.darshan.curves import Curve, decoded_angle, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.gain import AMPLITUDE, MANIFOLD, Gain, gains_by_readout, open_loop_gains
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.open_loop import NotSettledError
from attractor_atlas.darshan.stability import (
    reduced_eigenvalues,
    rightmost_eigenvalues,
    spectrum,
    stability_matrix,
)
from attractor_atlas.darshan.training import train
from attractor_atlas.darshan.transfer import rate, slope


@pytest.fixture(scope="module")
def gains(trained):
    return open_loop_gains(trained.network, trained.states, trained.network.readout)


def test_stability_matrix_is_the_jacobian(trained):
    weights, state = trained.network.weights(), trained.states[3]
    step = 1e-6 * np.random.default_rng(0).standard_normal(len(state))
    change = weights @ (rate(state + step) - rate(state - step)) / 2 - step
    np.testing.assert_allclose(stability_matrix(trained.network, state) @ step, change, atol=1e-13)


@pytest.mark.parametrize("frequency", [0, -0.1, 0.3 + 0.5j])
def test_series_is_the_resolvent(trained, gains, frequency):
    network, gain = trained.network, gains[5]
    plain = reference.resolvent_gain(network, slope(trained.states[5]), network.readout, frequency)
    np.testing.assert_allclose(gain(frequency), plain, atol=2e-6)
    difference = (gain(frequency + 1e-6) - gain(frequency - 1e-6)) / 2e-6
    np.testing.assert_allclose(gain.derivative(frequency), difference, atol=1e-7)


def test_outliers_and_arnoldi_match_the_dense_spectrum(trained, gains):
    dense = spectrum(trained.network, trained.states[2])
    np.testing.assert_allclose(gains[2].outliers()[:2], dense[:2], atol=1e-4)
    np.testing.assert_allclose(
        rightmost_eigenvalues(trained.network, trained.states[2])[:2], dense[:2], atol=1e-4
    )
    assert gains[2].transverse_eigenvalue() == pytest.approx(dense[1].real, abs=1e-4)
    assert np.quantile(np.abs(dense + 1), 0.9) == pytest.approx(0.9**0.5 * gains[2].bulk_radius, rel=0.1)


@pytest.mark.parametrize("coordinate", [AMPLITUDE, MANIFOLD])
def test_one_direction_by_moments_and_by_eq_93(trained, targets, gains, coordinate):
    network = trained.network
    alone = network.closed(network.readout * np.eye(2)[coordinate])
    dense = spectrum(alone, trained.states[0])[0].real
    assert gains[0].along(coordinate).rightmost() == pytest.approx(dense, abs=1e-4)
    reduced = reduced_eigenvalues(network, trained.states, targets, 16, coordinate=coordinate)
    assert reduced[0].real == pytest.approx(dense, abs=0.02)


def test_eq_93_is_a_projection_of_the_stability_matrix(trained, targets):
    axes = np.linalg.svd(rate(trained.states).T, full_matrices=False)[0][:, :5]
    slopes = slope(trained.states[4])
    expected = np.linalg.eigvals((axes.T * slopes) @ trained.network.weights() @ axes) - 1
    found = reduced_eigenvalues(trained.network, trained.states, targets, 5, point=4)
    np.testing.assert_allclose(found, np.sort_complex(expected)[::-1], atol=1e-6)


def test_marginal_eigenvalue_with_few_points(reservoir, trained):
    network, states = train(reservoir, Curve(1.2).points(half_phases(4)))
    gain = gains_by_readout(reservoir, states, [trained.network.readout, network.readout])[1][1]
    assert gain.marginal_eigenvalue() == pytest.approx(spectrum(network, states[1])[0].real, abs=1e-6)


def test_marginal_eigenvalue_when_complex_or_within_the_bulk():
    assert Gain(np.array([[[0.9, 0.2], [-0.2, 0.9]]]), 0.3).marginal_eigenvalue() == pytest.approx(-0.1)
    assert Gain(np.array([0.2 * np.eye(2)]), 0.6).marginal_eigenvalue() == pytest.approx(-0.4)


def test_velocity_under_a_weak_input(trained, ellipse, gains):
    phase, cue = half_phases(32)[3], ellipse.cue(2.0, 2e-4)
    run = simulate(trained.network, trained.states[3:4], duration=40, inputs=cue)
    measured = np.diff(decoded_angle(run.outputs[-2:, 0]))[0]
    turning = (ellipse.angles(phase + 1e-6) - ellipse.angles(phase - 1e-6)) / 2e-6
    assert turning * gains[3].phase_velocity(ellipse.tangents(phase), cue) == pytest.approx(
        measured, rel=0.03
    )


def test_a_divergent_series_is_an_error(trained):
    unstable = Reservoir(trained.network.disorder, 3.0)
    with pytest.raises(NotSettledError, match="did not converge"):
        open_loop_gains(unstable, trained.states[:1], trained.network.readout)
