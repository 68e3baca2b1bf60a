"""A user's model, named in the settings, joins the recall figures."""

import pytest

from attractor_atlas import recall

MODEL = """
from types import SimpleNamespace

import numpy as np

GAIN = 4


def build(rng, neurons):
    places = 2 * np.pi * np.arange(neurons) / neurons
    return SimpleNamespace(
        weights=GAIN / neurons * np.cos(places[:, None] - places),
        time_step=0.5,
        speed=0.0,
        cue=lambda angles: 2 * np.cos(places - angles[:, None]),
        rates=np.tanh,
        step=lambda states, field: (states + field) / 2,
    )
"""
SETTINGS = "recall: {networks: 1, own_models: {mine: {builder: 'rings:build', neurons: 40}}}"
OWN = {"recall_simulate_own_models", "recall_analyse_fig02", "recall_plot_fig02"}


def test_a_named_builder_joins_the_figure_and_only_its_steps_follow_its_code(fresh):
    (fresh.path / "atlas.yaml").write_text(SETTINGS)
    assert "there is no rings.py here" in fresh.snakemake("figures/recall/fig02").stdout
    (fresh.path / "rings.py").write_text(MODEL)
    assert fresh.build("figures/recall/fig02") == OWN | {"recall_simulate_fig02_damage"}
    curves = fresh.table("results/quick/recall/fig02/curves.parquet")
    assert set(curves.query("model == 'mine'")["neurons"]) == {40}
    assert "mine (yours, N = 40)" in (fresh.path / "figures/recall/fig02.svg").read_text()

    scope = {}
    exec(MODEL, scope)
    figure = recall.compare({"a $1 ring $": lambda rng: scope["build"](rng, 30)}, directory=fresh.path)
    assert len(figure.legends[0].texts) == len(recall.MODELS) + 2
    assert "yours, N = 30" in figure.legends[0].texts[-1].get_text()

    fresh.edit("rings.py", "GAIN = 4", "GAIN = 5")
    assert "was edited" in fresh.atlas("settings", "recall/fig02").stdout
    assert fresh.build("figures/recall/fig02") == OWN
    varied = fresh.atlas("vary", "size", "recall/fig02", "recall.own_models.mine.neurons=40,20")
    assert varied.returncode == 0, varied.stdout
    assert "(default: 40)" in (fresh.path / "figures/experiments/size/index.html").read_text()


@pytest.mark.parametrize("builders", [{"can": print}, {"mine": 3}, [print]])
def test_compare_refuses_what_is_no_named_builder(builders):
    with pytest.raises(ValueError, match=r"builders must|cannot name"):
        recall.compare(builders)
