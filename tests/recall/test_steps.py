"""The settings, and the summaries that the figures draw."""

import inspect
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import pytest

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.recall import models
from attractor_atlas.recall.analyse.fig03_sizes import tolerated
from attractor_atlas.recall.analyse.summaries import damage_sweep, error_curves, exponent
from attractor_atlas.recall.plot.models import LOOKS

ROOT = Path(__file__).parents[2]


def test_the_library_builds_the_published_models():
    published = load_config(ROOT, ROOT).published["recall"]["models"]
    assert tuple(published) == tuple(LOOKS) == models.MODELS
    for name, mechanism in models._MECHANISMS.items():
        _, *parameters = inspect.signature(mechanism).parameters.values()
        assert {parameter.name: parameter.default for parameter in parameters} == published[name]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"typical_damage": {"noise": 0.2}}, "must be one of fig02.noise"),
        ({"models": {"can": {"time_step": 0.3}}}, "whole steps"),
        ({"models": {"darshan": {"samples": 41}}}, "must be even"),
        ({"fig03": {"natale_sizes": [256]}}, "natale_sizes"),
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
