import numpy as np
import pytest

from attractor_atlas.darshan import theory
from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import AMPLITUDE, open_loop_gains
from attractor_atlas.darshan.network import Reservoir, draw_disorder
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.representation import first_harmonics, variance_explained, whole_manifold
from attractor_atlas.darshan.training import tangential_error, train
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.darshan.untrained import bump_amplitude, bump_overlap, mean_squared_error, untrained_ring
from attractor_atlas.numerics.gaussian import normal_grid

ANGLES = np.linspace(0, 2 * np.pi, 64, endpoint=False)


@pytest.mark.parametrize(("heterogeneity", "amplitude"), [(0.3, 0.6), (1.0, 1.2), (1.9, 2.0)])
def test_variance_and_radius_against_plain_quadrature(heterogeneity, amplitude):
    variance = theory.input_variance(heterogeneity, amplitude)
    nodes, weights = normal_grid(points=801)
    states = amplitude * np.cos(ANGLES)[:, None] + variance**0.5 * nodes
    assert heterogeneity**2 * np.mean(rate(states) ** 2 @ weights) == pytest.approx(variance, rel=1e-9)
    radius = heterogeneity * np.mean(slope(states) ** 2 @ weights) ** 0.5
    assert theory.bulk_radius(heterogeneity, amplitude) == pytest.approx(radius, rel=1e-9)
    harmonics = theory.correlation_harmonics(heterogeneity, amplitude)
    assert heterogeneity**2 * harmonics.sum() == pytest.approx(variance, rel=1e-8)


@pytest.mark.parametrize("amplitude", [0.5, 1.2, 2.5])
def test_without_heterogeneity_it_is_the_classical_ring(amplitude):
    coupling = amplitude / bump_overlap(amplitude)
    eq_101 = coupling * np.mean(slope(amplitude * np.cos(ANGLES))) - 2
    assert theory.amplitude_eigenvalue(0, amplitude) == pytest.approx(eq_101)
    assert theory.effective_timescale(0, amplitude) == 1
    assert theory.correlation_harmonics(0, amplitude)[1] == pytest.approx(2 * bump_overlap(amplitude) ** 2)


@pytest.mark.parametrize("samples", [4, 6, 8])
def test_eq_76_is_exact_without_heterogeneity(samples):
    network, states = train(Reservoir(np.zeros((240, 240)), 0), Curve(2.0).points(half_phases(samples)))
    gain = open_loop_gains(network, states[:1], network.readout)[0]
    assert theory.sampling_eigenvalue(0, 2.0, samples) == pytest.approx(gain.marginal_eigenvalue(), rel=1e-6)


@pytest.mark.parametrize(("heterogeneity", "amplitude"), [(0.6, 0.8), (1.1, 1.7)])
def test_mean_field_describes_a_trained_ring(large_disorder, heterogeneity, amplitude):
    ring, phases = Curve(amplitude), half_phases(24)
    network, states = train(Reservoir(large_disorder, heterogeneity), ring.points(phases))
    gains = open_loop_gains(network, states, network.readout)
    timescale = np.mean([gain.timescale(ring.tangents(at)) for gain, at in zip(gains, phases, strict=True)])
    assert timescale == pytest.approx(theory.effective_timescale(heterogeneity, amplitude), rel=0.04)
    assert timescale > 1.06 * theory.effective_timescale(heterogeneity, amplitude, as_printed=True)
    shares = variance_explained(rate(states))[2:4].sum()
    assert shares == pytest.approx(theory.variance_explained(heterogeneity, amplitude)[2:4].sum(), rel=0.15)
    deviation = np.abs(first_harmonics(whole_manifold(rate(states)))).std()
    predicted = theory.selectivity_deviation(np.random.default_rng(0), heterogeneity, amplitude, draws=5000)
    assert deviation == pytest.approx(predicted, rel=0.08)


def test_amplitude_eigenvalue_of_a_trained_ring(large_disorder):
    network, states = train(Reservoir(large_disorder, 0.7), Curve(0.9).points(half_phases(24)))
    measured = open_loop_gains(network, states[:1], network.readout)[0].along(AMPLITUDE).rightmost()
    assert measured == pytest.approx(theory.amplitude_eigenvalue(0.7, 0.9), abs=0.03)


def test_eq_107_needs_the_square():
    rng, points, squares = np.random.default_rng(0), Curve(0.8).points(half_phases(8)), []
    for _ in range(400):
        ring = untrained_ring(Reservoir(draw_disorder(rng, 64), 0.05), 0.8)
        states = open_loop_states(ring, points, tolerance=1e-5)
        squares.append(tangential_error(ring.decode(states), points) ** 2)
    assert np.mean(squares) == pytest.approx(mean_squared_error(0.05, 0.8, 64), rel=0.2)
    assert np.mean(squares) > 2 * mean_squared_error(0.05, 0.8, 64, as_printed=True)


@pytest.mark.parametrize("heterogeneity", [0, 0.4, 0.9])
def test_self_consistent_error_against_plain_iteration_of_eqs_103_and_104(heterogeneity):
    nodes, weights = normal_grid(points=201)
    coupling, size, variance = 1.2 / bump_overlap(1.2), 1.0, 0.0
    for _ in range(300):
        rates = rate(size * np.cos(ANGLES)[:, None] + variance**0.5 * nodes)
        size = coupling * np.mean(np.cos(ANGLES) * (rates @ weights))
        variance = heterogeneity**2 * np.mean(rates**2 @ weights)
    assert bump_amplitude(heterogeneity, 1.2) == pytest.approx(size, rel=1e-6)
    eq_107 = variance * np.mean((np.sin(ANGLES) * slope(size * np.cos(ANGLES))) ** 2) * (coupling / size) ** 2
    assert mean_squared_error(heterogeneity, 1.2, 50, self_consistent=True) == pytest.approx(
        eq_107 / 50, rel=1e-5
    )


def test_strong_heterogeneity_erases_the_untrained_bump():
    assert bump_amplitude(3, 1.2) == 0
    with pytest.raises(ValueError, match="no bump"):
        mean_squared_error(3, 1.2, 50, self_consistent=True)
