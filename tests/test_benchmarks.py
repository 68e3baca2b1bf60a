"""Each benchmark at the quick sizes, for agreement alone."""

from importlib import import_module
from pathlib import Path

import pytest

from attractor_atlas.pipeline import timing
from attractor_atlas.pipeline.engine.recipe import as_values
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.streams import Streams

ROOT = Path(__file__).parents[1]
QUICK = load_config(ROOT, ROOT, flags={"scale": "quick"})


@pytest.mark.parametrize("paper", QUICK.listed)
def test_each_fast_method_agrees_with_its_plain_one(paper, monkeypatch):
    monkeypatch.setattr(timing, "require_floors", lambda comparisons: None)
    run = import_module(f"attractor_atlas.{paper}.measure.benchmark").run
    for case in run(as_values(QUICK.papers[paper]), Streams(0, paper))["benchmark"].itertuples():
        if case.agreement_measure.startswith("share"):
            assert case.agreement >= 0.9, case
        else:
            assert abs(case.agreement - case.agreement_measure.startswith("1 −")) < 1e-3, case


def test_a_speed_up_below_its_floor_fails_the_benchmark():
    cases = [
        timing.Comparison(name, 1.0, 0.25, 1.0, "share", floor) for name, floor in [("fine", 4), ("slow", 5)]
    ]
    assert list(timing.benchmark_table("can", cases[:1])["benchmark"]["speedup"]) == [4]
    with pytest.raises(AtlasError, match=r"busy\. slow: 4× faster, with a floor of 5×"):
        timing.benchmark_table("can", cases)
