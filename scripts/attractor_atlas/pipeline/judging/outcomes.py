"""The outcome of one statement, from all its measurements at all recorded seeds and in all variants."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from attractor_atlas.pipeline.settings.origins import Variant

UNEXPLAINED = "Not every measurement meets its criterion."
"""Stands in for a reason that nobody foresaw the need of. A test keeps it out of the published table."""

Case = Sequence[bool | None]
"""Whether each of a statement's measurements passes in one build; None if it could not be made."""


class Judgement(NamedTuple):
    """The columns of the claims table that belong to a whole statement."""

    outcome: str = ""
    reason: str = ""
    depends_on: str = ""
    decided_by: str = ""
    sensitivity: str = ""


def judge(tests: Sequence[Any], seeds: Mapping[int, Case], variants: Mapping[Variant, Case]) -> Judgement:
    """`tests` are the statement's claims. The first seed's case is the one that the variants depart from."""
    default, *_ = seeds.values()
    outcome, usual = (
        outcome_over(tests, [*seeds.values(), *variants.values()]),
        outcome_over(tests, [default]),
    )
    changing = [variant for variant, case in variants.items() if outcome_over(tests, [case]) != usual]
    keys = list(dict.fromkeys(variant.key for variant in changing))
    causes = {
        "a reading": usual == "unclear",
        "the seed": any(outcome_over(tests, [case]) != usual for case in seeds.values()),
        "an omitted value": any(None not in variants[variant] for variant in changing),
        "a variant that cannot be computed": any(None in variants[variant] for variant in changing),
    }
    is_open = outcome == "fails" and tests[0].open_choice
    causes["an untried choice"] = is_open
    if outcome == outcome_over(tests, seeds.values()):
        reason = _reason(tests, seeds, outcome)
    else:
        verb = "decides it" if causes["an omitted value"] else "has an end at which it cannot be computed"
        reason = f"A value that the paper omits {verb}: {', '.join(keys)}. {tests[0].reason}".strip()
    outcome = "unclear" if is_open else outcome
    decided_by = ", ".join(cause for cause in causes if causes[cause] and outcome == "unclear")
    return Judgement(outcome, reason, ",".join(keys), decided_by, _sensitivity(tests, default, variants))


def outcome_over(tests: Sequence[Any], cases: Iterable[Case]) -> str:
    """Each of `tests` has a `reading`, and says whether that is `corrected`."""
    passed, corrections = _by_reading(tests, list(cases)), _corrections(tests)
    printed = {one for reading in passed.keys() - corrections for one in passed[reading]}
    corrected = {one for reading in corrections for one in passed[reading]}
    if printed == {True}:
        return "holds"
    if printed == {False} and corrected == {True}:
        return "holds once corrected"
    return "fails" if printed | corrected == {False} else "unclear"


def _by_reading(tests: Sequence[Any], cases: list[Case]) -> dict[str, list[bool | None]]:
    def passes(reading: str, case: Case) -> bool | None:
        own = [one for test, one in zip(tests, case, strict=True) if test.reading in ("", reading)]
        return False if False in own else None if None in own else True

    readings = {test.reading for test in tests} - {""} or {""}
    return {reading: [passes(reading, case) for case in cases] for reading in readings}


def _corrections(tests: Sequence[Any]) -> set[str]:
    return {test.reading for test in tests if test.corrected}


def _reason(tests: Sequence[Any], seeds: Mapping[int, Case], outcome: str) -> str:
    reason = str(tests[0].reason)
    if outcome != "unclear":
        return "" if outcome == "holds" else reason or UNEXPLAINED
    passed, corrections = _by_reading(tests, list(seeds.values())), _corrections(tests)
    deciding = {tuple(passed[reading]) for reading in corrections or passed}
    if len(deciding) == 1 and len(set(by_seed := deciding.pop())) > 1 and "seed" not in reason:
        subject = "the corrected form" if corrections else "it"
        reason = f"The seed decides: {subject} passes at {by_seed.count(True)} of {len(seeds)} seeds."
    counts = ", ".join(f"{passed[reading].count(True)} with “{reading}”" for reading in sorted(passed))
    return reason or f"The reading decides: of {len(seeds)} seeds, it passes at {counts}."


def _sensitivity(tests: Sequence[Any], default: Case, variants: Mapping[Variant, Case]) -> str:
    if not variants:
        return ""
    passed = _by_reading(tests, [default, *variants.values()])
    corrections = _corrections(tests) if outcome_over(tests, [default]) != "holds" else set()
    readings = corrections or passed.keys() - _corrections(tests)
    usual, *results = (
        False if False in case else None if None in case else True
        for case in zip(*(passed[reading] for reading in readings), strict=True)
    )
    subject = "The corrected form passes" if corrections else "Passes"
    subject += " under every reading" * (len(readings) > 1)
    parts = [f"{subject} in {results.count(True)} of {len(results)} variant{'s' * (len(results) > 1)}"]
    for words, result in [
        ("not with" if usual else "only with", not usual),
        ("cannot be computed with", None),
    ]:
        if named := [str(variant) for variant, one in zip(variants, results, strict=True) if one is result]:
            parts.append(f"{words} {', '.join(named)}")
    return "; ".join(parts) + "."
