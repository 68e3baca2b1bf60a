import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.settings.experiments import read_experiments

ROOT = Path(__file__).parents[3]


def runs(vary, name="mine", figures=("cohen/figS05",), **flags):
    experiments = {name: {"figures": list(figures), "vary": vary}}
    config = load_config(ROOT, ROOT, flags={"experiments": experiments, **flags})
    return read_experiments(config)[name].runs(config)


def test_every_combination_is_laid_over_the_settings_in_force():
    found = runs({"scale": ["paper", "quick"], "seed": [1, 2], "cohen.figS05.x_deviation": [3]}, seed=9)
    assert [run.name for run in found] == [
        f"scale-{at}_seed-{n}" for at in ("paper", "quick") for n in (1, 2)
    ]
    last = found[-1].config
    assert (last.seed, last.departures) == (2, {"cohen.figS05.x_deviation": 3})
    assert last.papers["cohen"]["figS05"]["neurons"] == 120


@given(
    st.lists(st.lists(st.floats(0.01, 0.99), min_size=1, unique=True).map(sorted), min_size=2, unique_by=str)
)
def test_runs_have_distinct_plain_names(grids):
    names = [run.name for run in runs({"cohen.figS05.loads": grids})]
    assert len(set(names)) == len(grids)
    assert all(re.fullmatch(r"[\w.+-]{1,120}", name) for name in names)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"vary": {"cohen.nuerons": [1]}}, "Did you mean `neurons`"),
        ({"vary": {"seed": []}}, "seed has no values"),
        ({"vary": {}}, "at least one key"),
        ({"vary": {"seed": [1, "1.0"]}}, "listed twice"),
        ({"vary": {"cohen.figS05.loads": [0.1, 0.2]}}, "give a list of lists"),
        ({"vary": {"cohen.dense": [{"variation": 1}], "cohen.dense.variation": [2]}}, "set the same thing"),
        ({"vary": {"seed": list(range(50)), "cohen.neurons": list(range(50))}}, "2,500 runs"),
        ({"vary": {"seed": [1]}, "figures": ["chen/all"]}, "no paper `chen`"),
        ({"vary": {"seed": [1]}, "name": "../paper"}, "cannot name an experiment"),
        ({"vary": {"seed": [1]}, "name": "a b$(c)"}, "cannot name an experiment"),
        ({"vary": {"seed": [1]}, "name": "Disc_size"}, "but for case"),
    ],
)
def test_a_fault_is_named(arguments, message):
    with pytest.raises(AtlasError, match=re.escape(message)):
        runs(**arguments)
