"""What an analyse step returns: a figure's source tables and its claim measurements."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

import pandas as pd

from attractor_atlas.pipeline.criteria import Criterion

VERDICTS = ("reproduced", "not reproduced", "finding", "not judged")
"""Of one measured number."""
OUTCOMES = ("holds", "holds once corrected", "fails", "unclear")
"""Of one statement, over all its measurements, readings, recorded seeds and variants."""
COLUMN_TYPES = {
    **dict.fromkeys(["id", "quantity", "statement", "paper_value"], "string"),
    "measured": "float64",
    **dict.fromkeys(["criterion", "verdict", "caveat"], "string"),
    "check_tolerance": "float64",
    "where": "string",
    "headline": "bool",
    **dict.fromkeys(["outcome", "reason", "reading"], "string"),
    "control": "float64",
    **dict.fromkeys(["seeds", "seeds_passing"], "Int64"),
    **dict.fromkeys(["low", "high", "criterion_low", "criterion_high"], "float64"),
    **dict.fromkeys(["control_system", "figure"], "string"),
    **dict.fromkeys(["variants", "variants_passing"], "Int64"),
    **dict.fromkeys(["depends_on", "varied", "decided_by", "sensitivity", "address"], "string"),
    "corrected": "bool",
}
COLUMNS = tuple(COLUMN_TYPES)
"""Of the claims table. A new one goes last."""


class Tolerance(NamedTuple):
    """How far our own number may move on another CPU before `snakemake check` fails. No verdict uses it."""

    relative: float = 0.0
    absolute: float = 0.0


TIGHT = Tolerance(relative=1e-6, absolute=1e-9)


class Control(NamedTuple):
    """The same measurement on a system that lacks the mechanism. The build stops if it passes."""

    system: str
    measured: float


@dataclass(frozen=True)
class Claim:
    """One measured number. Claims with the same `name` and `statement` test that statement together.

    They must agree on `where`, `headline`, `reason` and `open_choice`; a `Statement` sees to that.
    """

    name: str
    """The last part of the id `<paper>.<figure>.<name>`; or its last two, if it has a dot."""
    _: KW_ONLY
    statement: str
    quantity: str
    measured: float
    where: str = ""
    """The section, equation or caption that says it. A finding has neither this nor a criterion."""
    paper_value: str = ""
    criterion: Criterion | None = None
    """The paper's statement as a test. It must be the same for every seed."""
    headline: bool = False
    """Whether the abstract rests on the statement. Then one of its measurements needs a `control`."""
    control: Control | None = None
    reading: str = ""
    """Names one of several fair readings, or one end of a chosen value's range. Empty belongs to all."""
    corrected: bool = False
    """Whether this reading corrects the printed form: a sign, a factor or a definition."""
    reason: str = ""
    """One sentence on what decides the outcome, shown unless the statement holds."""
    open_choice: bool = False
    """Whether it rests on a chosen value whose range was not tried. Then it cannot be said to fail."""
    caveat: str = ""
    """Says so when the measurement rests on a chosen value or network. A dependence on the seed is added."""
    about: Sequence[str] | None = None
    """The settings that must be the default ones for a verdict. By default, all behind the figure."""
    tolerance: Tolerance = TIGHT
    address: str = ""
    """Set by a `Statement`. Without it, statements that share an id are numbered in their order."""


@dataclass(frozen=True)
class Analysis:
    """A figure's source tables and claims."""

    tables: Mapping[str, pd.DataFrame]
    claims: Iterable[Claim | Iterable[Claim]] = ()
    """Each is a `Statement`, or a single `Claim`."""
    tolerances: Mapping[str, Tolerance] = field(default_factory=dict)
    """By `table` or `table.column`, where TIGHT would not survive another CPU."""


def verdict(claim: Claim, changed: Sequence[str]) -> str:
    """The verdict on a claim, given the settings that do not have their default value."""
    if claim.about is not None:
        changed = [key for key in changed if any(f"{key}.".startswith(f"{at}.") for at in claim.about)]
        if math.isnan(claim.measured):  # another setting took away the point that it is measured at
            return "not judged"
    if changed:
        return "not judged"
    if claim.criterion is None:
        return "finding"
    return "reproduced" if claim.criterion.holds(claim.measured) else "not reproduced"
