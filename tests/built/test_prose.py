"""What the manual says in words of our own figures is true of the build in ATTRACTOR_ATLAS_BUILD."""

import os

import pytest

from attractor_atlas import figure

BUILD = os.environ.get("ATTRACTOR_ATLAS_BUILD")
RINGS = ["darshan", "spalla_static", "spalla_moving"]

pytestmark = pytest.mark.skipif(not BUILD, reason="needs a whole build")


def table(name, keys, column="error"):
    figure_name, _, table_name = name.rpartition("/")
    return figure(figure_name, directory=BUILD).tables[table_name].set_index(keys)[column].sort_index()


def test_the_conclusion_of_the_comparison():
    usual = table("recall/fig02/curves", ["varied", "value", "model"])
    assert (usual["lesion", 0][RINGS] < 0.3).all()
    assert (usual["lesion", 0.003][RINGS[:2]] > 1.5).all()
    assert usual["noise", 0.3, "spalla_moving"] > 0.9 * usual["noise", 0.3, "spalla_static"]
    assert (usual["lesion", 0.3] - usual["lesion", 0])[["can", "natale"]].max() < 3
    assert usual["delay", 300, "cohen"] == pytest.approx(usual["delay", 1, "cohen"])

    errors = table("recall/fig04/delays", ["level", "delay", "model"])
    small, large = errors[0.03, 100], errors[0.3, 300]
    assert small["spalla_moving"] < small[RINGS[:2]].min() / 10 and small["spalla_moving"] < small["can"]
    assert large["can"] < large["spalla_moving"]
    assert large.idxmin() == small.idxmin() == "darshan_retrained" and large.min() < 0.3
    assert table("recall/fig04/clocks", ["model", "clock_error"])["spalla_moving", 0.003] > small["can"]
    rules = table("recall/fig04/choices", ["varied", "level", "dead_units"])["dead_units", 0.03]
    assert rules["silent"] > small["spalla_static"]


def test_where_the_predictions_hold_and_fail():
    kinds = table("recall/fig05/attractors", ["kind", "model"], "attractor")["none"]
    assert kinds.value_counts().to_dict() == {"ring": 3, "separate": 2, "sheet": 1}
    keys = ["model", "kind", "level"]
    ratios = table("recall/fig05/predictions", keys, "measured") / table(
        "recall/fig05/predictions", keys, "predicted"
    )
    assert ratios[RINGS].between(0.5, 2).all()
    assert ratios["cohen", "noise", 0.3] > 2
    assert ratios["cohen", "lesion"].isna().all()


def test_what_constraints_leave_of_the_stable_load():
    loads = figure("cohen/constraints", directory=BUILD).tables["loads"].fillna({"inhibitory_share": -1})
    loads = loads.set_index(["inhibitory_share", "density"])
    stable = loads["critical_load"] / loads.loc[(-1, 1), "critical_load"]
    assert stable[0.5, 1] == pytest.approx(3 / 4, abs=0.07) and stable[0.2, 1] == pytest.approx(
        1 / 2, abs=0.07
    )
    assert stable[-1, 0.5] == pytest.approx(3 / 4, abs=0.07) and stable[0.5, 0.25] < 1 / 5
    assert stable[0.05, 1] < 0.1 and (loads["unstorable_beyond"] < 0.5).all()
    assert (loads.loc[-1, "capacity"] / loads.loc[-1].index).between(0.95, 1.05).all()
    assert (loads.loc[0.5, "capacity"] / loads.loc[0.5].index).between(0.45, 0.55).all()
