"""What the paper says of Fig 7."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SENSITIVE, SWEPT
from attractor_atlas.darshan.claims.words import ONE_NETWORK, PREDICTS, PRINTED_M
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_BOTH = ("amplitude", "manifold")
_Test = tuple[str, int, tuple[str, ...], bool]  # row, K, directions, whether K should be enough
_TESTS: dict[tuple[str, str], list[_Test]] = {
    ("pcs_needed", "Two principal components predict the dynamics near a ring"): [("A", 2, _BOTH, True)],
    ("pcs_needed-2", "Six principal components predict the dynamics near an ellipse"): [
        ("B", 6, _BOTH, True),
        ("C", 6, _BOTH, True),
    ],
    ("pcs_needed-3", "The dynamics near a square need more than six principal components"): [
        ("D", 6, ("amplitude",), False),
        ("D", 20, _BOTH, True),
    ],
}
_REASONS = {
    "pcs_needed-3": "Six never suffice, as the paper says. Our added check, that twenty do, fails with both"
    " the M of the authors' code and the lower cutoff."
}


def statements(fits: dict[str, tuple[pd.DataFrame, pd.DataFrame]]) -> Iterator[Statement]:
    """Given the true outliers and Eq 93's eigenvalues, under each reading of M."""
    for (name, text), tests in _TESTS.items():
        measurements = [
            Measurement(
                f"error of K = {count} in row {row}, {direction} direction, {reading}",
                _error(*tables, "ABCD".index(row), count, direction),
                at_most(PREDICTS) if is_enough else above(PREDICTS),
                paper_value="0" if is_enough else "positive",
                reading=reading,
                caveat=ONE_NETWORK,
                tolerance=SENSITIVE if reading == PRINTED_M else SWEPT,
            )
            for reading, tables in fits.items()
            for row, count, directions, is_enough in tests
            for direction in directions
        ]
        yield Statement(name, text, measurements, where="Section 2.4; Fig 7", reason=_REASONS.get(name, ""))


def _error(cases: pd.DataFrame, reduced: pd.DataFrame, case: int, count: int, direction: str) -> float:
    predicted = rows(reduced, case=case, components=count, direction=direction)["real"].max()
    return float(abs(predicted - lookup(cases, f"{direction}_eigenvalue", case=case)))
