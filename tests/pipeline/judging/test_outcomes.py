"""From claims and the record of seeds to outcomes. Below, 0 passes and 2 fails."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.pipeline.claims import Claim, Control
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.claims_table import claims_table


def claim(measured=0, quantity="q", **fields):
    usual = {"statement": "It is small", "where": "Eq 1", "criterion": below(1), "reason": "Why."}
    return Claim("name", quantity=quantity, measured=measured, **usual | fields)


def judged(recipe, by_reading, **fields):
    """`by_reading` has each reading's measurement at seeds 0, 1, and so on."""
    claims = [
        claim(values[0], name, reading=name, corrected=name == "corrected", **fields)
        for name, values in by_reading.items()
    ]
    recorded = [
        [seed, "cohen.fig01.name", name, value]
        for name, values in by_reading.items()
        for seed, value in enumerate(values)
    ]
    return claims_table(claims, recipe(recorded=recorded))


@pytest.mark.parametrize(
    ("by_reading", "outcome", "reason"),
    [
        ({"": [0, 0]}, "holds", ""),
        ({"": [2, 2]}, "fails", "Why."),
        ({"": [0, 2, 0]}, "unclear", "The seed decides: it passes at 2 of 3 seeds."),
        ({"one": [0, 0], "other": [0, 0]}, "holds", ""),
        ({"one": [0, 0], "other": [2, 2]}, "unclear", "Why."),
        ({"one": [2, 2], "other": [2, 2]}, "fails", "Why."),
        ({"one": [0, 0], "other": [0, 0], "": [2, 2]}, "fails", "Why."),
        ({"printed": [2, 2], "corrected": [0, 0]}, "holds once corrected", "Why."),
        ({"printed": [2, 2], "corrected": [2, 2]}, "fails", "Why."),
        ({"printed": [2, 0], "corrected": [0, 0]}, "unclear", "Why."),
        ({"printed": [0, 0], "corrected": [0, 0]}, "holds", ""),
        (
            {"printed": [2, 2], "corrected": [0, 2]},
            "unclear",
            "The seed decides: the corrected form passes at 1 of 2 seeds.",
        ),
    ],
)
def test_outcomes(recipe, by_reading, outcome, reason):
    table = judged(recipe, by_reading)
    assert set(zip(table["outcome"], table["reason"], strict=True)) == {(outcome, reason)}


def test_readings_that_differ_unforeseen_are_given_a_reason(recipe):
    table = judged(recipe, {"one": [0, 0], "other": [0, 2]}, reason="")
    expected = "The reading decides: of 2 seeds, it passes at 2 with “one”, 1 with “other”."
    assert set(table["reason"]) == {expected}


def test_a_statement_that_rests_on_an_untried_choice_cannot_fail(recipe):
    assert list(judged(recipe, {"": [2, 2]}, open_choice=True)["outcome"]) == ["unclear"]


@given(st.lists(st.lists(st.sampled_from([0, 2]), min_size=3, max_size=3), min_size=1, max_size=3))
def test_a_firm_outcome_needs_every_reading_and_seed_to_agree(recipe, values):
    table = judged(recipe, {f"reading {at}": one for at, one in enumerate(values)})
    seen = frozenset(value for one in values for value in one)
    assert set(table["outcome"]) == {{frozenset([0]): "holds", frozenset([2]): "fails"}.get(seen, "unclear")}
    assert list(table["seeds_passing"]) == [one.count(0) for one in values]
    assert list(table["high"]) == list(map(max, values))


def test_the_present_measurement_replaces_its_seeds_record(recipe):
    table = claims_table([claim(2)], recipe(recorded=[[0, "cohen.fig01.name", "q", 0]]))
    assert table[["outcome", "seeds", "low"]].to_numpy().tolist() == [["fails", 1, 2]]


def test_findings_and_changed_settings_have_no_outcome(recipe):
    assert list(claims_table([claim(where="", criterion=None)], recipe())["outcome"]) == [""]
    assert list(claims_table([claim()], recipe(changed={"cohen.neurons": 3}))["outcome"]) == [""]


@pytest.mark.parametrize(
    ("claims", "message"),
    [
        ([claim(headline=True)], "a headline needs a control"),
        ([claim(control=Control("no mechanism", 0))], "this test shows nothing"),
        ([claim(control=Control("no mechanism", math.nan))], "this test shows nothing"),
        ([claim(where="")], "needs both `where` and a criterion"),
        ([claim(), claim(quantity="r", where="Eq 2")], "must share where"),
        ([claim(reading="ours", corrected=True)], "another for the form as printed"),
        ([claim(), claim()], "measures `q` twice"),
        ([claim(math.nan)], "is NaN at the published settings"),
    ],
)
def test_a_test_that_shows_nothing_stops_the_build(recipe, claims, message):
    with pytest.raises(AtlasError, match=rf"cohen\.fig01\.name.*{message}"):
        claims_table(claims, recipe())
