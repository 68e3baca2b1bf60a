"""From measurements to verdicts and outcomes."""

ONE_SEED = "Rests on one seed."
"""Ends the caveat of a random measurement for which no other seed is recorded."""
OWN_VERDICT = "Judged at this build's chosen values: the verdict is its own, and not the report's."
CONTROL_PASSES = "Its control does not fail here, so the test shows nothing."
NOT_VARIED = "The chosen values behind it have not been varied."
