"""The outcome of one statement, from all its measurements at all recorded seeds."""

from collections.abc import Mapping, Sequence

from attractor_atlas.pipeline.claims import Claim

UNEXPLAINED = "Not every measurement meets its criterion."
"""Stands in for a reason that nobody foresaw the need of. A test keeps it out of the published table."""

Passes = Mapping[int, bool]
"""Whether a measurement met its criterion, by seed."""


def judge(tests: Sequence[tuple[Claim, Passes]]) -> tuple[str, str]:
    """The outcome and its reason."""
    claims = [claim for claim, _ in tests]
    # A seed counts once every measurement has it, so that a half-updated record cannot decide.
    seeds = sorted(set.intersection(*(set(passes) for _, passes in tests)))
    passed = {
        reading: [
            all(passes[at] for claim, passes in tests if claim.reading in ("", reading)) for at in seeds
        ]
        for reading in {claim.reading for claim in claims} - {""} or {""}
    }
    corrections = {claim.reading for claim in claims if claim.corrected}
    printed = [one for reading in passed.keys() - corrections for one in passed[reading]]
    corrected = [one for reading in corrections for one in passed[reading]]
    if all(printed):
        return "holds", ""

    reason = claims[0].reason
    if not any(printed) and corrected and all(corrected):
        return "holds once corrected", reason or UNEXPLAINED
    if not any(printed + corrected):
        return "unclear" if claims[0].open_choice else "fails", reason or UNEXPLAINED
    deciding = {tuple(passed[reading]) for reading in corrections or passed}
    if len(deciding) == 1 and len(set(by_seed := deciding.pop())) > 1 and "seed" not in reason:
        subject = "the corrected form" if corrections else "it"
        reason = f"The seed decides: {subject} passes at {sum(by_seed)} of {len(seeds)} seeds."
    counts = ", ".join(f"{sum(passed[reading])} with “{reading}”" for reading in sorted(passed))
    return "unclear", reason or f"The reading decides: of {len(seeds)} seeds, it passes at {counts}."
