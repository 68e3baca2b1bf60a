"""The task, on models simple enough to be solved or looped over by hand."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, sparse, stats

from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall._kernels.products import checked_weights, product_with
from attractor_atlas.recall.damage import Damage, Draws
from attractor_atlas.recall.decoder import RESOLUTION, Decoder
from attractor_atlas.recall.task import CHANCE, Task, recall_errors


def ring(neurons=40, time_step=0.25, **members):
    places = 2 * np.pi * np.arange(neurons) / neurons
    usual = {
        "weights": 4 / neurons * np.cos(places[:, None] - places),
        "time_step": time_step,
        "speed": 0.0,
        "cue": lambda angles: 2.2 * np.cos(places - angles[:, None]),
        "rates": np.tanh,
        "step": lambda states, field: states + time_step * (field - states),
    }
    return SimpleNamespace(**usual | members)


def plane(time_step=0.25, **members):
    """Two perfect integrators, which hold the cosine and the sine."""
    usual = {
        "weights": np.eye(2),
        "cue": lambda angles: np.column_stack([np.cos(angles), np.sin(angles)]),
        "rates": lambda states: states,
    }
    return ring(time_step=time_step, **usual | members)


def test_the_task_is_a_plain_loop_over_trials():
    model, trials, steps = ring(), 7, 40
    found = recall_errors(model, 3, delays=[10], trials=trials, noise=0.3, jitter=0.5, lesion=0.2)[0]

    draws = Draws(3)
    weights, alive = draws.jittered(model.weights, 0.5), draws.survivors(40, 0.2)
    noise = [values for values, _ in zip(draws.noise(trials, 40), range(steps), strict=False)]
    templates = np.tanh(model.cue(np.radians(np.arange(360))))[:, alive]
    mean = templates.mean(axis=0)
    for trial, angle in enumerate(draws.angles(trials)):
        state = model.cue(np.array([angle]))[0]
        for values in noise:
            sent = alive * np.tanh(state) * (1 + 0.3 * values[trial] / np.sqrt(0.25))
            state = state + 0.25 * (weights @ sent - state)
        seen = np.tanh(state)[alive] - mean
        best = np.argmax([seen @ row / np.linalg.norm(row) for row in templates - mean])
        assert found[trial] == pytest.approx(wrap(np.radians(best) - angle), abs=1e-9)
    assert np.degrees(np.abs(found)).mean() > 3


@pytest.mark.parametrize("time_step", [1, 0.1])
def test_noise_makes_a_perfect_integrator_diffuse_whatever_the_step(time_step):
    # The angle gains a variance of 2 ε² sin²ψ cos²ψ per τ, which is ε²/4 on average.
    errors = recall_errors(plane(time_step), 0, delays=[5, 20], trials=4000, noise=0.05)
    assert errors.var(axis=1) == pytest.approx(0.05**2 / 4 * np.array([5, 20]), rel=0.1)


def test_a_perfect_memory_has_the_decoders_floor_and_a_forgotten_one_chance():
    assert np.abs(recall_errors(plane(), 0, delays=3, trials=3000)).mean() == pytest.approx(RESOLUTION, 0.05)
    forgetful = plane(step=lambda states, field: np.ones_like(states))
    assert np.abs(recall_errors(forgetful, 0, delays=3, trials=500)).mean() == pytest.approx(CHANCE, 0.01)


def test_motion_by_design_is_no_error():
    turn = np.array([[np.cos(0.3), -np.sin(0.3)], [np.sin(0.3), np.cos(0.3)]])
    moving = plane(0.5, weights=turn, speed=0.6, step=lambda states, field: field)
    assert np.degrees(np.abs(recall_errors(moving, 0, delays=[0, 1.5, 50]))).max() <= 0.5
    moving.speed = 0
    assert recall_errors(moving, 0, delays=[1.5]) == pytest.approx(0.9, abs=0.01)


@pytest.mark.parametrize(("gain", "lesion"), [(0, 0), (3, 0), (1e200, 0), (1, 1)])
def test_a_trial_that_diverges_or_falls_silent_is_counted_and_scored_at_chance(gain, lesion):
    with pytest.warns(RuntimeWarning, match="^6 of 6 trials") as caught:
        errors = recall_errors(plane(weights=gain * np.eye(2)), 0, delays=[50], trials=6, lesion=lesion)
    assert len(caught) == 1
    assert np.abs(errors) == pytest.approx(CHANCE) and errors.mean() == 0


damages = st.builds(
    Damage,
    noise=st.sampled_from([0, 0.2]),
    jitter=st.sampled_from([0, 0.3]),
    lesion=st.sampled_from([0, 0.1]),
)


@given(st.lists(damages, min_size=1, max_size=5), st.lists(st.integers(0, 6), min_size=1, max_size=4))
def test_a_batch_gives_what_each_damage_and_delay_would_alone(batch, delays):
    together = Task(ring(), 1, 5).run(batch, delays).errors
    for damage, errors in zip(batch, together, strict=True):
        alone = [recall_errors(ring(), 1, delays=delay, trials=5, **vars(damage))[0] for delay in delays]
        assert errors == pytest.approx(np.array(alone))


def test_activity_is_what_the_decoder_sees():
    task, damage = Task(ring(), 0, 5), Damage(noise=0.3)
    decoded = [Decoder(task.templates).angles(rates) for rates in task.activity(damage, [8, 2])]
    assert wrap(decoded - task.angles) == pytest.approx(task.run([damage], [8, 2]).errors[0])


def test_a_state_may_hold_more_than_the_units_and_be_changed_in_place():
    def step(states, field):
        states[:, :40] += 0.25 * (field - states[:, :40])
        return states

    cue, weights = ring().cue, ring().weights
    wide = ring(cue=lambda angles: np.tile(cue(angles), 2), rates=lambda at: np.tanh(at[:, :40]), step=step)
    expected, task = recall_errors(ring(), 0, delays=[5], jitter=0.5), Task(wide, 0)
    for _ in range(2):
        assert task.run([Damage(jitter=0.5)], [5]).errors[0] == pytest.approx(expected)
    assert (wide.weights == weights).all()


@pytest.mark.parametrize("form", [np.ndarray.tolist, pd.DataFrame, sparse.coo_matrix, sparse.csr_array])
def test_weights_and_delays_may_come_in_any_form(form):
    options = {"noise": 0.3, "lesion": 0.1}
    model = ring(weights=form(ring().weights))
    found = recall_errors(model, np.random.default_rng(4), delays=pd.Series([1, 5]), **options)
    assert found == pytest.approx(recall_errors(ring(), 4, delays=(1.0, 5.0), **options))


@pytest.mark.parametrize("form", ["dense", "sparse", "circulant", "toeplitz"])
@given(st.sampled_from([5, 100, 101]), st.sampled_from([1, 7, 70]), st.sampled_from([0, 0.03, 1]))
def test_every_product_is_the_plain_one(form, neurons, trials, share_sending):
    rng = np.random.default_rng(0)
    values = rng.normal(size=(neurons, neurons)) * (rng.random((neurons, neurons)) < 0.3)
    special = {"circulant": linalg.circulant(values[0]), "toeplitz": linalg.toeplitz(*values[:2])}
    weights = special.get(form, values)
    rates = rng.normal(size=(trials, neurons)) * (rng.random((trials, neurons)) < share_sending)
    product = product_with(checked_weights(sparse.coo_array(weights) if form == "sparse" else weights))
    assert np.abs(product(rates) - rates @ weights.T).max() < 1e-12


@pytest.mark.parametrize("form", [linalg.circulant, linalg.hankel])
def test_a_trial_that_diverges_spoils_no_other_in_single_precision(form):
    weights, rates = form(np.arange(1000, dtype="f4")), np.ones((8, 1000), "f4")
    rates[3, 5] = np.nan
    fields = product_with(checked_weights(weights))(rates)
    assert np.isnan(fields[3]).all()
    assert np.allclose(np.delete(fields, 3, axis=0), weights.sum(axis=1), rtol=1e-5)


def test_the_draws_have_the_stated_distributions():
    draws = Draws(0)
    first, second = (values for values, _ in zip(draws.noise(3, 33333), range(2), strict=False))
    jitter = (draws.jittered(np.full((300, 300), 2.0), 0.1) / 2 - 1) / 0.1
    sparse_jitter = (draws.jittered(sparse.eye_array(50000, format="csc"), 0.1).data - 1) / 0.1
    for values in (first, second, jitter, sparse_jitter):
        assert stats.kstest(values.ravel(), "norm").pvalue > 0.001
    assert np.abs(np.corrcoef([*first, *second]) - np.eye(6)).max() < 0.025
    few, many = draws.survivors(10**5, 0.1), draws.survivors(10**5, 0.3)
    assert (few.mean(), many.mean()) == pytest.approx((0.9, 0.7), abs=0.005) and few[many].all()
    assert (np.degrees(draws.angles(12)) // 30 == np.arange(12)).all()


def test_tied_templates_give_their_circular_mean_and_no_direction_gives_nan():
    thirds = np.eye(3)[(np.arange(360) + 60) // 120 % 3]
    angles = np.degrees(Decoder(thirds).angles([*np.eye(3), thirds.mean(axis=0), [np.nan, 1, 0]]))
    assert angles == pytest.approx([359.5, 119.5, 239.5, np.nan, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("members", "arguments", "message"),
    [
        ({}, {"delays": []}, "delays"),
        ({}, {"delays": [-1]}, "delays"),
        ({}, {"delays": [0.3]}, "whole numbers of steps of 0.25"),
        ({}, {"delays": [np.nan]}, "delays"),
        ({}, {"delays": [[1, 2]]}, "delays"),
        ({}, {"trials": 0}, "trials"),
        ({}, {"trials": 2.5}, "trials"),
        ({}, {"noise": -1}, "noise"),
        ({}, {"jitter": [0.1, 0.2]}, "jitter"),
        ({}, {"lesion": 3}, "lesion"),
        ({}, {"rng": None}, "rng"),
        ({"time_step": 0}, {}, "time_step"),
        ({"speed": np.nan}, {}, "speed"),
        ({"weights": np.ones((40, 3))}, {}, r"rates\(states\)"),
        ({"weights": np.ones(40)}, {}, "weights must have shape"),
        ({"weights": np.inf * sparse.eye_array(40)}, {}, "weights must be finite"),
        ({"weights": np.eye(30)}, {}, r"rates\(states\)"),
        ({"cue": lambda angles: np.ones((40, len(angles)))}, {}, "a row for each"),
        ({"cue": lambda angles: np.ones((len(angles), 40))}, {}, "depend on the angle"),
        ({"step": lambda states, field: None}, {}, r"step\(states, field\)"),
    ],
)
def test_bad_input_is_refused_by_name(members, arguments, message):
    with pytest.raises(ValueError, match=message):
        recall_errors(ring(**members), **{"rng": 0, "delays": [1], **arguments})


def test_the_wrong_kind_of_object_is_refused():
    with pytest.raises(ValueError, match="lacks time_step, speed, cue, rates, step"):
        Task(SimpleNamespace(weights=np.eye(2)), 0)
    with pytest.raises(ValueError, match="list of Damage"):
        Task(ring(), 0).run(Damage(), [1])
    with pytest.raises(ValueError, match="rates must have shape"):
        Decoder(np.eye(3)).angles([1, 0, 0])


@pytest.mark.parametrize("level", [1, 3])
def test_a_bump_that_has_faded_into_a_uniform_rate_is_lost_and_not_perfect(level):
    places = 2 * np.pi * np.arange(40) / 40
    model = ring(
        weights=np.zeros((40, 40)),
        cue=lambda angles: 1 + 0.5 * np.cos(places - angles[:, None]),
        rates=np.array,
        step=lambda states, field: states + 0.25 * (field + level - states),
    )
    assert Task(model, 0, 6).run([Damage()], [1, 10, 20]).lost[0].mean(axis=1).tolist() == [0, 1, 1]
