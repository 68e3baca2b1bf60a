import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.representation import (
    distance_from_circulant,
    first_harmonics,
    population_rate,
    principal_axes,
    variance_explained,
)
from attractor_atlas.darshan.transfer import rate, slope

curves = st.builds(Curve, st.floats(0.1, 3), st.sampled_from([2, 4, 6]), st.floats(-0.95, 0.95))
PHASES = np.linspace(0, 2 * np.pi, 200, endpoint=False)


@given(curves)
def test_curve_is_odd_starts_at_its_amplitude_and_turns_one_way(curve):
    np.testing.assert_allclose(curve.points(0.0), [curve.amplitude, 0], atol=1e-12)
    np.testing.assert_allclose(curve.points(PHASES + np.pi), -curve.points(PHASES), atol=1e-11)
    assert np.diff(np.unwrap(curve.angles(PHASES))).min() > 0


@given(curves)
def test_tangents_are_derivatives(curve):
    difference = (curve.points(PHASES + 1e-6) - curve.points(PHASES - 1e-6)) / 2e-6
    np.testing.assert_allclose(curve.tangents(PHASES), difference, atol=1e-6)


def test_symmetry_two_is_the_ellipse_of_fig_s5():
    expected = 1.5 * np.column_stack([np.cos(PHASES), 0.6 / 1.4 * np.sin(PHASES)])
    np.testing.assert_allclose(Curve(1.5, 2, 0.4).points(PHASES), expected, atol=1e-12)


def test_distance_from_a_ring():
    np.testing.assert_allclose(Curve(2).distance([[0, 3], [0.3, 0.4]]), [1, 1.5], atol=1e-5)


def test_slope_is_the_derivative_of_the_rate():
    np.testing.assert_allclose(slope(PHASES), (rate(PHASES + 1e-5) - rate(PHASES - 1e-5)) / 2e-5, atol=1e-9)
    assert rate(1.0) == pytest.approx(0.6826894921)


def test_statistics_of_cosine_tuning():
    preferred = np.linspace(-3, 3, 40)
    rates = 0.8 * np.cos(PHASES[:, None] - preferred)
    np.testing.assert_allclose(first_harmonics(rates), 0.4 * np.exp(1j * preferred), atol=1e-12)
    assert variance_explained(rates)[:2].sum() == pytest.approx(1)
    np.testing.assert_allclose(population_rate([[1, 1], [3, 3]]), np.array([1, 3]) / 5**0.5)


def test_degenerate_components_get_one_orientation():
    rates = rate(np.cos(PHASES[:, None] - PHASES[::2]))
    scores = rates @ principal_axes(rates, 2)
    np.testing.assert_allclose(np.angle(scores @ [1, 1j] / np.exp(1j * PHASES)), 0, atol=1e-9)


def test_distance_from_circulant():
    assert distance_from_circulant(np.cos(PHASES[:, None] - PHASES)) < 1e-12
    assert distance_from_circulant(np.outer(np.cos(PHASES), np.cos(PHASES))) == pytest.approx(0.5**0.5)


def test_half_phases_cover_half_a_turn():
    np.testing.assert_allclose(half_phases(6), [0, np.pi / 3, 2 * np.pi / 3])
