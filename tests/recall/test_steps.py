"""The settings, and the summaries that the figures draw."""

import inspect
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.recall import models
from attractor_atlas.recall.analyse.fig03_sizes import tolerated
from attractor_atlas.recall.analyse.summaries import damage_sweep, error_curves, exponent, interval_curves
from attractor_atlas.recall.plot.models import LOOKS
from attractor_atlas.recall.task import Damage, Task

ROOT = Path(__file__).parents[2]


def test_the_library_builds_the_published_models():
    published = load_config(ROOT, ROOT).published["recall"]["models"]
    assert tuple(published) == tuple(LOOKS) == models.MODELS
    for name, mechanism in models._MECHANISMS.items():
        _, *parameters = inspect.signature(mechanism).parameters.values()
        sizes = {"neurons": 256} if name == "cohen" else {}  # the figures give it the others' size
        assert {parameter.name: parameter.default for parameter in parameters} == published[name] | sizes


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"typical_damage": {"noise": 0.2}}, "must be one of fig02.noise"),
        ({"models": {"can": {"time_step": 0.3}}}, "whole steps"),
        ({"models": {"darshan": {"samples": 41}}}, "must be even"),
        ({"fig03": {"natale_sizes": [256]}}, "natale_sizes"),
        ({"own_models": {"can": {"builder": "a:b"}}}, "not one of ours"),
        ({"own_models": {"../x": {"builder": "a:b"}}}, "letters and digits"),
        ({"own_models": {"mine": {"neurons": 3}}}, "builder must name a function"),
    ],
)
def test_a_setting_that_cannot_be_honoured_is_refused(change, message):
    with pytest.raises(AtlasError, match=message):
        load_config(ROOT, ROOT, flags={"recall": change})


@pytest.mark.parametrize(
    ("added", "expected"),
    [
        ([5, 15, 8], (2, True)),
        ([40, 50, 60], (0.25, True)),
        ([-1, 0, 10], (9, True)),
        ([1, 2, 3], (9, False)),
    ],
)
def test_the_tolerated_level_is_the_first_crossing_or_a_bound(added, expected):
    assert tolerated(pd.Series([1, 3, 9]), pd.Series(added), 10) == expected


@pytest.mark.parametrize("noise", [[0.03, 0.1, 1], [0.03, 1]])
def test_weak_noise_is_in_the_sweep_of_damage_only_if_it_is_a_level(noise):
    weak, others = [("noise", 0.1, 5), ("noise", 0.1, 20)], [("noise", 0.03, 20), ("noise", 1, 20)]
    trials = pd.DataFrame([*weak, ("none", 0, 20), *others], columns=["kind", "level", "delay"])
    figure = SimpleNamespace(noise=noise, jitter=[], lesion=[])
    assert damage_sweep(trials, 20, figure)["level"].tolist() == [0, *noise]


def test_a_curve_is_the_mean_and_range_of_the_networks_absolute_errors():
    errors = {"network": [0, 0, 1, 1], "error_degrees": [-1, 3, -90, 10], "lost": [False, False, True, False]}
    trials = pd.DataFrame(errors).assign(delay=1)
    longer = trials.assign(delay=4, error_degrees=2 * trials["error_degrees"])
    curve = error_curves(pd.concat([trials, longer]), ["delay"])
    assert curve.iloc[0].to_dict() == {"delay": 1, "error": 26, "low": 2, "high": 50, "trials": 4, "lost": 1}
    assert exponent(curve, "delay") == pytest.approx(0.5)


def test_an_interval_is_that_of_students_t_over_networks():
    errors = [1.0, 2.0, 4.0, 9.0]
    trials = pd.DataFrame({"network": range(4), "error_degrees": errors, "lost": False, "delay": 1})
    curve = interval_curves(trials, ["delay"]).iloc[0]
    plain = np.array(stats.ttest_1samp(errors, 0).confidence_interval())
    assert np.log([curve["low"] / 4, curve["high"] / 4]) == pytest.approx(plain / 4 - 1)


@pytest.mark.parametrize(("rule", "active"), [("silent", 40), ("removed", 30)])
def test_a_rule_for_lost_units_leaves_as_many_survivors_active_as_it_says(rule, active):
    model, survivors = models.build("spalla_moving", 0, 200, dead_units=rule), np.arange(200) % 4 > 0
    rates = model.lesioned_rates(model.cue(np.array([1.0])), survivors)
    assert np.count_nonzero(rates[0, survivors]) == active


def test_a_ring_that_is_trained_after_its_lesion_holds_every_angle():
    task, lesion = Task(models.build("darshan", 0, 400), 0, 8), [Damage(lesion=0.2)]
    retrained = task.of(task.model.retrained(task.draws.survivors(400, 0.2)))
    assert np.degrees(np.abs(retrained.run(lesion, [50]).errors)).max() < 1
    assert np.degrees(np.abs(task.run(lesion, [50]).errors)).mean() > 5
