"""`characterise`, on models whose answers are known exactly."""

import io
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from attractor_atlas import darshan, recall
from attractor_atlas.drawing.legibility import text_faults
from attractor_atlas.numerics.periodic import wrap


def oscillator(pull=0.5, wells=0, depth=0.0, speed=0.0, time_step=0.1):
    """Two units in polar form: dρ/dt = pull (1 - ρ), and dψ/dt = speed - depth sin(wells ψ)."""

    def step(states, field):
        radius, angle = np.hypot(*field.T), np.arctan2(*field.T[::-1])
        angle = angle + time_step * (speed - depth * np.sin(wells * angle))
        return (radius + time_step * pull * (1 - radius))[:, None] * circle(angle)

    return SimpleNamespace(
        weights=np.eye(2), time_step=time_step, speed=speed, cue=circle, rates=np.array, step=step
    )


def circle(angles):
    return np.column_stack([np.cos(angles), np.sin(angles)])


def tanh_ring(neurons=60, gain=2.0, time_step=0.25, **members):
    places = 2 * np.pi * np.arange(neurons) / neurons
    usual = {
        "weights": 2 * gain / neurons * np.cos(places[:, None] - places),
        "time_step": time_step,
        "speed": 0.0,
        "cue": lambda angles: 2 * np.cos(places - angles[:, None]),
        "rates": np.tanh,
        "step": lambda states, field: states + time_step * (field - states),
    }
    return SimpleNamespace(**usual | members)


@settings(max_examples=6)
@given(pull=st.floats(0.2, 2), wells=st.integers(1, 5), depth=st.floats(1e-4, 0.01))
def test_drift_gap_and_fixed_points_are_those_of_the_equations(pull, wells, depth):
    report = recall.characterise(oscillator(pull, wells, depth), rng=0)
    assert report.kind == "ring" and report.gap == pytest.approx(pull, rel=1e-3)
    assert report.drift == pytest.approx(-depth * np.sin(wells * report.angles), abs=0.01 * depth)
    points = report.fixed_points
    assert len(points) == 2 * wells
    assert np.cos(wells * points["angle"]).to_numpy() == pytest.approx(
        np.where(points["stable"], 1, -1), abs=1e-3
    )


def test_a_moving_memory_has_a_drift_beyond_its_speed_and_no_fixed_point():
    model = oscillator(wells=2, depth=0.02, speed=0.4, time_step=0.5)
    report = recall.characterise(model, rng=0)
    assert report.drift == pytest.approx(-0.02 * np.sin(2 * report.angles), abs=1e-4)
    assert report.gap == pytest.approx(0.5, rel=1e-3) and report.fixed_points.empty
    measured = np.abs(recall.recall_errors(model, 0, delays=[50], trials=720)).mean()
    assert report.predicted_errors([50]) == pytest.approx(measured, rel=0.03)


@pytest.mark.parametrize("time_step", [0.5, 0.125])
def test_a_symmetric_ring_has_the_gap_and_diffusion_of_its_closed_form(time_step):
    model = tanh_ring(time_step=time_step)
    places = 2 * np.pi * np.arange(60) / 60
    height = brentq(lambda at: 4 * np.mean(np.cos(places) * np.tanh(at * np.cos(places))) - at, 0.1, 5)
    rates, tangent = np.tanh(height * np.cos(places)), height * np.sin(places)
    slopes = 1 - rates**2
    left = slopes * tangent / (slopes @ tangent**2)

    report = recall.characterise(model, rng=0)
    assert report.gap == pytest.approx(1 - 4 * np.mean(slopes * np.cos(places) ** 2), rel=0.01)
    assert report.diffusion == pytest.approx(((left @ model.weights) ** 2 * rates**2).sum(), rel=0.06)
    assert report.tuning_curves[0] == pytest.approx(rates, abs=1e-3)
    assert report.fixed_points.empty and "Every angle is at rest" in str(report)
    measured = np.abs(recall.recall_errors(model, 1, delays=[40], trials=1000, noise=0.2)).mean()
    assert report.predicted_errors([40], noise=0.2) == pytest.approx(measured, rel=0.08)


def test_a_sparsely_trained_ring_drifts_as_darshans_open_loop_error_says():
    model = recall.build("darshan", 0, neurons=400, heterogeneity=0.3, samples=8)
    report = recall.characterise(model, rng=0)
    inputs = 1.2 * circle(report.angles)
    outputs = model.network.decode(darshan.open_loop_states(model.network, inputs))
    error = darshan.tangential_error(outputs, inputs)
    assert np.corrcoef(report.drift, error)[0, 1] > 0.98
    assert report.drift @ error / (error @ error) == pytest.approx(1, abs=0.15)


def test_damage_is_the_tasks_own_and_predicts_its_errors():
    model, damage = tanh_ring(200), recall.Damage(lesion=0.05)
    report = recall.characterise(model, 3, damage)
    errors = recall.recall_errors(model, 3, delays=[20, 1000], trials=100, lesion=0.05)
    assert report.predicted_errors([20, 1000]) == pytest.approx(np.abs(errors).mean(axis=1), rel=0.15)
    ends = recall.Task(model, 3, 100).angles + errors[1]
    stable = report.fixed_points.query("stable")["angle"].to_numpy()
    assert np.degrees(np.abs(wrap(ends[:, None] - stable)).min(axis=1)).max() < 1


@pytest.mark.parametrize(
    ("model", "kind", "words"),
    [
        (
            lambda: recall.build("cohen", 0, 128, load=0.0625),
            "separate",
            "8 separate states, of which 8 are stable",
        ),
        (lambda: recall.build("can", 0, 100), "sheet", "at least 4 directions are slow"),
        (lambda: tanh_ring(gain=0.98), "fading", "fades, with a time constant of"),
        (lambda: tanh_ring(gain=0), "fading", "fades"),
        (lambda: tanh_ring(rates=np.array), "diverging", "diverge"),
        (lambda: oscillator(pull=-0.05), "unstable", "unstable across itself"),
    ],
)
def test_where_there_is_no_ring_it_says_so_and_gives_no_number_of_a_ring(model, kind, words):
    report = recall.characterise(model(), rng=0)
    assert report.kind == kind and words in str(report)
    assert report.drift is None and report.gap is None
    assert (report.diffusion is None) == (kind != "sheet")
    assert np.isnan(report.predicted_errors([10])).all() == (kind not in ("sheet", "separate"))
    assert text_faults(report.plot()) == []


def test_a_gated_network_with_three_inputs_to_a_unit_takes_the_task_and_has_a_ring():
    ring = tanh_ring()

    def step(states, field):
        update, reset, candidate = np.split(field, 3, axis=1)
        return states + (np.tanh(2 * candidate / (1 + np.exp(-reset))) - states) / (1 + np.exp(-update))

    weights = np.vstack([np.full((60, 60), 0.01), np.zeros((60, 60)), ring.weights])
    model = tanh_ring(
        time_step=1, weights=weights, rates=np.array, step=step, cue=lambda at: np.tanh(ring.cue(at))
    )
    assert np.degrees(np.abs(recall.recall_errors(model, 0, delays=[30]))).max() < 0.6
    assert np.degrees(np.abs(recall.recall_errors(model, 0, delays=[30], jitter=0.5))).mean() > 1
    report = recall.characterise(model)
    assert report.kind == "ring"
    report.plot().savefig(io.BytesIO())


def test_noise_is_no_lasting_damage():
    with pytest.raises(ValueError, match="give that to predicted_errors"):
        recall.characterise(tanh_ring(), 0, recall.Damage(noise=0.1))


def test_a_plane_of_fixed_points_is_a_sheet_that_diffuses_as_its_closed_form_says():
    plane = oscillator()
    plane.step = lambda states, field: states + 0.1 * (field - states)
    report = recall.characterise(plane)
    assert (report.kind, report.slow_directions) == ("sheet", 2)
    assert report.diffusion == pytest.approx(1 / 4, rel=0.3)  # the mean of 2 sin²ψ cos²ψ


def test_ripples_finer_than_the_cues_are_not_counted_as_a_few_wells():
    report = recall.characterise(oscillator(wells=1000, depth=1e-5))
    assert report.fixed_points.empty and report.resolution > 1e-5
