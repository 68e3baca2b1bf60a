"""From measurements to verdicts and outcomes."""

ONE_SEED = "Rests on one seed."
"""Ends the caveat of a random measurement for which no other seed is recorded."""
