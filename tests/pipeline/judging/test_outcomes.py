"""From claims and the record of seeds to outcomes. Below, 0 passes and 2 fails."""

import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.pipeline.claims import Claim, Control
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging import CONTROL_PASSES, NOT_VARIED, OWN_VERDICT
from attractor_atlas.pipeline.judging.claims_table import claims_table
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.reporting.statements import statements_in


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
        ([claim(math.nan)], "is NaN at the default settings"),
    ],
)
def test_a_test_that_shows_nothing_stops_the_build(recipe, claims, message):
    with pytest.raises(AtlasError, match=rf"cohen\.fig01\.name.*{message}"):
        claims_table(claims, recipe())


def varied(recipe, claims, ends, settings="hash", **fields):
    """`ends` has, for each value of the one chosen key, whether each claim passes there."""
    rows = [
        ["fig01", "", settings, "cohen.fig01.name", one.quantity, one.measured, None, "below 1"]
        for one in claims
    ]
    rows += [
        ["fig01", "cohen.x", value, "cohen.fig01.name", one.quantity, 0, passes, ""]
        for value, case in ends.items()
        for one, passes in zip(claims, case, strict=True)
    ]
    variants = {"wanted": [["cohen.x", "1"], ["cohen.x", "4"]], "record": rows, "settings": "hash"}
    details = {"figure": "fig01", "settings_behind": ["x", "y"], "chosen": ["cohen.x"]}
    return claims_table(claims, recipe(variants=variants, details=details, **fields)).iloc[0]


@given(st.booleans(), st.lists(st.sampled_from([True, False, None]), min_size=2, max_size=2))
def test_a_pass_must_survive_all_that_a_failure_must(recipe, passes, ends):
    row = varied(recipe, [claim(0 if passes else 2)], {"1": ends[:1], "4": ends[1:]})
    is_firm = ends == [passes, passes]
    assert row["outcome"] == (("holds" if passes else "fails") if is_firm else "unclear")
    assert (row["variants"], row["variants_passing"]) == (2, ends.count(True))
    assert row["depends_on"] == ("" if is_firm else "cohen.x")
    assert ("cannot be computed" in row["decided_by"]) == (None in ends)


def test_a_correction_must_pass_and_the_printed_form_fail_in_every_variant(recipe):
    claims = [claim(2, "a", reading="printed"), claim(0, "b", reading="ours", corrected=True)]
    assert (
        varied(recipe, claims, {"1": [False, True], "4": [False, True]})["outcome"] == "holds once corrected"
    )
    assert varied(recipe, claims, {"1": [True, True], "4": [False, True]})["outcome"] == "unclear"
    row = varied(recipe, claims, {"1": [False, True], "4": [False, False]})
    assert row["sensitivity"] == "The corrected form passes in 1 of 2 variants; not with cohen.x = 4."


def test_a_variant_does_not_reach_a_measurement_that_is_about_other_settings(recipe):
    row = varied(recipe, [claim(about=["y"])], {"1": [False], "4": [None]})
    assert (row["outcome"], row["variants"], row["varied"]) == ("holds", 0, "")


@pytest.mark.parametrize(
    ("ends", "fields"),
    [({"1": [False]}, {}), ({"1": [False], "4": [False]}, {"settings": "of other settings"})],
)
def test_a_record_that_is_partial_or_of_other_settings_does_not_decide_and_that_is_said(recipe, ends, fields):
    row = varied(recipe, [claim()], ends, **fields)
    assert (row["outcome"], row["sensitivity"]) == ("holds", NOT_VARIED)


def test_a_build_that_changes_only_chosen_values_has_its_own_verdicts(recipe):
    claims, ends = [claim(control=Control("rival", 0))], {"1": [False], "4": [False]}
    row = varied(recipe, claims, ends, changed={"cohen.x": 3}, recorded=[[1, "cohen.fig01.name", "q", 2]])
    assert (row["outcome"], row["caveat"]) == ("holds", f"{CONTROL_PASSES} {OWN_VERDICT}")
    assert varied(recipe, claims, ends, changed={"cohen.x": 3, "cohen.y": 1})["verdict"] == "not judged"


def test_a_statement_keeps_its_address_whatever_its_place(recipe):
    first, second = (
        Statement(name, name, [Measurement(name, 0, below(1))], where="Eq 1") for name in ("name", "name-2")
    )
    shown = statements_in(claims_table([second, claim(), first], recipe()))
    assert [one.address.removeprefix("cohen.fig01.") for one in shown] == ["name-2", "name-3", "name"]
    assert {one.rows[0].id for one in shown} == {"cohen.fig01.name"}
    with pytest.raises(AtlasError, match="names 2 statements"):
        claims_table([first, replace(second, name="name")], recipe())
