import numpy as np
import pytest
from numpy.testing import assert_allclose

from attractor_atlas.can import geometry
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.integrator import pulse_response
from attractor_atlas.can.linearisation import bulk_eigenvalues, jacobian, zero_modes
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork


def moved(network, state, shift):
    """The fixed point whose frozen units are shifted."""
    start = state.copy()
    start[~network.active(state)] += shift
    return geometry.point_on_sheet(network.with_partition(network.active(state)), start)


@pytest.mark.parametrize("extra", [{}, {"kind": SelfStabilisedNetwork, "output_gain": 2, "active_gain": 0.5}])
def test_the_jacobian_is_the_derivative_of_the_velocity(draw, extra):
    network, state = draw(3, 12, gain=1.6, **extra)
    columns = [network.velocity(state + step) - network.velocity(state - step) for step in 1e-6 * np.eye(12)]
    assert_allclose(jacobian(network, state), np.transpose(columns) / 2e-6, atol=1e-8)


def test_the_spectrum_is_the_bulk_and_a_zero_for_each_frozen_unit(at_rest):
    network, state = at_rest
    zeros = np.zeros(np.sum(~network.active(state)))
    expected = np.sort_complex(np.concatenate([bulk_eigenvalues(network, state), zeros]))
    assert_allclose(np.sort_complex(np.linalg.eigvals(jacobian(network, state))), expected, atol=1e-10)
    assert_allclose(jacobian(network, state) @ zero_modes(network, state), 0, atol=1e-12)


def test_the_metric_measures_distance_on_the_sheet_and_is_equation_12(at_rest):
    network, state = at_rest
    metric = geometry.metric(network, state)
    shift = 1e-5 * np.cos(np.arange(len(metric)))
    chord = (moved(network, state, shift) - moved(network, state, -shift)) / 2
    assert chord @ chord == pytest.approx(shift @ metric @ shift, rel=1e-6)
    scaled = geometry.bias_response(network, state) * network.slopes(state)[~network.active(state)]
    assert_allclose(metric, np.eye(len(metric)) + scaled.T @ scaled, atol=1e-12)


def test_the_curvature_is_how_fast_the_sheet_leaves_its_tangent_plane(at_rest):
    network, state = at_rest
    active = network.active(state)
    weights, shift = np.sin(np.arange(active.sum())), 1e-4 * np.cos(np.arange(np.sum(~active)))
    normal = weights @ jacobian(network, state)[active]
    bend = moved(network, state, shift) + moved(network, state, -shift) - 2 * moved(network, state, 0)
    curvature = geometry.extrinsic_curvature(network, state, weights)
    assert -bend @ normal / np.linalg.norm(normal) == pytest.approx(shift @ curvature @ shift, rel=1e-4)
    traces = geometry.curvature_traces(network, state, [weights, -2 * weights])
    assert_allclose(traces, [np.trace(curvature) * np.array([1, -1]), [np.sum(curvature**2)] * 2])


def test_the_large_n_formulas_hold_once_corrected(draw):
    network, start = draw(0, 700, gain=1.5)
    state = settle(network, start, time_step=0.2).state
    predicted, response = geometry.predictions(network, state), geometry.bias_response(network, state)
    normals = np.random.default_rng(0).standard_normal((100, len(response)))
    measured = geometry.curvature_traces(network, state, normals)[1].mean()
    assert np.sum(response**2) / response.shape[1] == pytest.approx(predicted.metric_trace, rel=0.1)
    assert measured == pytest.approx(predicted.corrected_curvature, rel=0.2)
    assert measured < 0.85 * predicted.printed_curvature


def test_weak_pulses_are_stored_only_from_outside_the_gate(at_rest):
    network, state = at_rest
    units = np.flatnonzero(~network.active(state))[[4, 1]]
    pulses = {"amplitudes": [1e-5, -2e-5], "pulse_duration": 2, "rest_duration": 30, "time_step": 0.1}
    response = pulse_response(network, state, units, **pulses)
    assert_allclose(response.areas, [2e-5, -4e-5])
    assert_allclose(response.times[response.onsets], [0, 32])
    assert_allclose(response.readouts[response.onsets[1]], [2e-5, 0], atol=1e-13)
    assert_allclose(response.readouts[-1], response.areas, atol=1e-13)
    assert response.projections[response.onsets[1], 0] == pytest.approx(2e-5, rel=1e-3)
    gated = pulse_response(network, state, units, drive_is_gated=True, **pulses)
    assert_allclose(gated.projections[-1], 0, atol=1e-7)


@pytest.mark.parametrize(("amplitude", "held"), [(0.02, 0.1), (0.2, 0.15), (-0.2, -0.15)])
def test_an_isolated_notched_unit_holds_half_its_notch_at_most(amplitude, held):
    unit = GatedNetwork([[0]], [[1]], gain=1, notch_width=0.3)
    response = pulse_response(unit, [0], [0], [amplitude], pulse_duration=5, rest_duration=20, time_step=0.01)
    assert response.projections[-1, 0] == pytest.approx(held, rel=0.011)


def test_bad_input_is_refused(at_rest, draw):
    network, state = at_rest
    active = network.active(state)
    for units in [np.flatnonzero(active)[0]], [-1], [0.5], [400]:
        with pytest.raises(ValueError, match="frozen"):
            pulse_response(network, state, units, [1], pulse_duration=1, rest_duration=1)
    with pytest.raises(ValueError, match="normal_weights must have shape"):
        geometry.extrinsic_curvature(network, state, [1, 2])
    with pytest.raises(ValueError, match="all zero"):
        geometry.extrinsic_curvature(network, state, np.zeros(active.sum()))
    with pytest.raises(ValueError, match="both active and frozen"):
        geometry.predictions(network.with_partition(np.ones(40)), state)
    with pytest.raises(ValueError, match="not a SelfStabilisedNetwork"):
        geometry.predictions(*draw(0, 10, SelfStabilisedNetwork, gain=1))
