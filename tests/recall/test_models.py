"""Our six models: each against its paper's own equations, the plain protocol and the theory of diffusion."""

import subprocess
import sys
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import attractor_atlas
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.natale.model import rate_of_change
from attractor_atlas.natale.protocol import stimulus_current
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.mechanisms import gated_sheet
from attractor_atlas.recall.models import MODELS, build
from attractor_atlas.recall.reference import plain_errors
from attractor_atlas.recall.task import Task, recall_errors
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.network import evolve

DAMAGES = [Damage(), Damage(noise=0.3), Damage(jitter=0.1), Damage(lesion=0.03)]


@cache
def small(name, seed=0, **parameters):
    return build(name, seed, 1000 if name == "natale" else 200, **parameters)


def advanced(model, states, duration):
    for _ in range(round(duration / model.time_step)):
        states = model.step(states, model.rates(states) @ model.weights.T)
    return states


def test_weak_noise_makes_the_trained_ring_diffuse_at_the_predicted_rate():
    # With tangent t and left zero mode v (v·t = 1), the variance grows as ε² T Σ_j (Σ_i v_i W_ij)² r_j².
    model, noise, coefficients = small("darshan"), 0.07, []
    weights = model.network.weights()
    for angle in np.linspace(0, np.pi, 18, endpoint=False):
        near = angle + np.array([-1e-4, 0, 1e-4])
        before, state, after = open_loop_states(model.network, 1.2 * np.array([np.cos(near), np.sin(near)]).T)
        left = np.linalg.svd(weights * slope(state) - np.eye(len(state)))[0][:, -1]
        left /= left @ (after - before) / 2e-4
        coefficients.append(np.sum((left @ weights * rate(state)) ** 2))
    early, late = recall_errors(model, 0, delays=[10, 110], trials=1500, noise=noise)
    assert np.var(late - early) == pytest.approx(noise**2 * 100 * np.mean(coefficients), rel=0.12)


@pytest.mark.parametrize("name", MODELS)
def test_the_fast_path_agrees_with_the_plain_protocol(name):
    found = Task(small(name), 5, 12).run(DAMAGES, [20]).errors[:, 0]
    differences = np.degrees(np.abs(wrap(found - plain_errors(small(name), 5, DAMAGES, 20, 12))))
    assert (differences < 1e-6).mean() > 0.9


@pytest.mark.parametrize("name", MODELS)
def test_the_fast_rates_are_the_papers(name):
    model = small(name)
    cues = model.cue(np.linspace(0, 6, 9))
    states = np.concatenate(
        [cues, 3 * cues, cues + np.random.default_rng(0).standard_normal(cues.shape, "f4")]
    )
    found, expected = model.rates(states), model.plain_rates(states.astype(float))
    assert found.dtype == np.float32
    assert np.abs(found - expected).max() < (1e-3 if name == "natale" else 2e-6) * expected.max()


@pytest.mark.parametrize("name", ["darshan", "cohen", "can", "natale"])
def test_halving_the_step_moves_no_error_beyond_the_spread_over_networks(name):
    def errors(**step):
        tasks = [Task(small(name, seed, **step), seed, 16) for seed in range(4)]
        return np.array([np.abs(task.run(DAMAGES, [20]).errors).mean(axis=(1, 2)) for task in tasks])

    usual, halved = errors(), errors(time_step=small(name).time_step / 2)
    assert (np.abs(halved.mean(axis=0) - usual.mean(axis=0)) <= np.ptp(usual, axis=0)).all()


def test_stored_patterns_follow_the_equation_in_rates():
    model = small("cohen")
    rates = model.patterns[:, 3] * np.random.default_rng(0).lognormal(0, 0.3, 200)
    states = advanced(model, (model.weights @ rates)[None], 3)
    for _ in range(12):
        rates = rates + 0.25 * (Activation(1, 1).rate(model.weights @ rates + 2) - rates)
    assert states[0] == pytest.approx(model.weights @ rates, abs=1e-6)


def test_stored_patterns_err_by_the_distance_to_the_nearest():
    task, spacing = Task(small("cohen"), 0, 100), 2 * np.pi / 25
    errors = task.run([Damage()], [50]).errors[0, 0]
    assert errors == pytest.approx(-wrap(task.angles, spacing), abs=np.radians(0.5))


def test_the_local_network_follows_the_equation_in_rates():
    model = small("natale")
    current = stimulus_current(model.network.positions, [0.25, 0.5], model.trial)
    rates = np.full(1000, 0.02 * 4096 / 1000)
    for stimulus in [current] * 10 + [0] * 20:
        rates = rates + 0.5 * rate_of_change(rates, model.network.weights, stimulus, model.dynamics)
    expected = model.network.weights @ rates
    assert advanced(model, model.cue([np.pi / 2]), 10)[0] == pytest.approx(
        expected, abs=2e-3 * expected.max()
    )


@pytest.mark.parametrize(("name", "asymmetry"), [("spalla_static", 0), ("spalla_moving", 1)])
def test_the_bump_follows_the_papers_map(name, asymmetry):
    model = small(name)
    cue = model.cue([1.0])
    run = evolve(interaction_kernel(Lattice(200, 10), asymmetry), model.rates(cue)[0], sparsity=0.2, steps=7)
    assert model.rates(advanced(model, cue, 7))[0] == pytest.approx(run[-1], abs=1e-3)
    assert (model.speed > 0.1) == bool(asymmetry)


def test_the_gated_sheet_is_at_rest_and_a_cue_moves_only_frozen_units():
    model = small("can")
    assert np.abs(model.network.velocity(model.rest)).max() < 1e-5
    state = model.cue([1.0])[0].astype(float)
    assert ((np.abs(state - model.rest) > 1e-6) == ~model.network.active(model.rest)).all()
    expected = state + 0.25 * model.network.velocity(state)
    assert advanced(model, state[None], 0.25)[0] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("name", ["darshan", "spalla_static", "spalla_moving"])
def test_an_intact_ring_holds_any_angle(name):
    assert np.degrees(np.abs(recall_errors(small(name), 0, delays=[0, 100]))).max() < 1.5


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("spalla", {}, "one of darshan, spalla_static"),
        ("cohen", {"rng": "seed"}, "rng"),
        ("cohen", {"neurons": 8}, "number of patterns"),
        ("cohen", {"neurons": 100.5}, "neurons"),
        ("cohen", {"time_step": 2}, "time_step"),
        ("cohen", {"smoothness": 0}, "smoothness"),
        ("natale", {"neurons": 500}, "at least 1000"),
        ("darshan", {"neurons": 0}, "neurons"),
        ("spalla_static", {"neurons": 2}, "neurons"),
    ],
)
def test_bad_input_is_refused_by_name(name, arguments, message):
    with pytest.raises(ValueError, match=message):
        build(name, **{"rng": 0, **arguments})


def test_small_models_take_the_task_without_compiling_anything():
    code = """
import sys
from attractor_atlas import recall
for name in recall.MODELS:
    recall.recall_errors(recall.build(name, 0, 1000 if name == "natale" else 100), 0, delays=[1], noise=0.1)
assert not {"numba", "matplotlib", "snakemake"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", code], cwd=Path(attractor_atlas.__file__).parents[1], check=True)


def test_a_gated_network_that_does_not_come_to_rest_is_refused(monkeypatch):
    monkeypatch.setattr(gated_sheet, "_SETTLING_STEPS", 4)
    with pytest.raises(ValueError, match="came to rest from none"):
        build("can", 0, 50)
