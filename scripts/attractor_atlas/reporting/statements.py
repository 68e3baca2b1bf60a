"""The claims table as statements, for the site, the manual and the terminal alike."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

import pandas as pd

from attractor_atlas.pipeline.claims import OUTCOMES
from attractor_atlas.pipeline.judging import NOT_VARIED, ONE_SEED, OWN_VERDICT

FINDING, NOT_JUDGED = "finding", "not judged"
SYMBOLS = dict(zip([*OUTCOMES, NOT_JUDGED, FINDING], "✓✎✗?–○", strict=True))
"""So that no outcome is told by colour alone."""
_LATER_TEXTS = ("address", "depends_on", "decided_by", "sensitivity", "varied")


class Statement(NamedTuple):
    """The rows that share an id and a statement."""

    address: str
    """The id, with a suffix if several statements share that."""
    paper: str
    figure: str
    text: str
    where: str
    headline: bool
    outcome: str
    """One of `SYMBOLS`."""
    reason: str
    rows: list[Any]

    @property
    def sensitivity(self) -> str:
        """In how many variants it passes, and which decide."""
        return str(self.rows[0].sensitivity)

    @property
    def depends_on(self) -> list[str]:
        """The keys of the chosen values whose ends change its result."""
        return list(filter(None, self.rows[0].depends_on.split(",")))

    @property
    def decided_by(self) -> str:
        """What makes it unclear, if it is."""
        return str(self.rows[0].decided_by)

    @property
    def awaits_variants(self) -> bool:
        """Whether chosen values reach it whose ends are not on record."""
        return self.sensitivity == NOT_VARIED

    @property
    def is_varied(self) -> bool:
        """Whether its outcome rests on variants too."""
        return bool(self.sensitivity) and not self.awaits_variants

    @property
    def is_own(self) -> bool:
        """Whether it is judged at chosen values other than the report's."""
        return any(OWN_VERDICT in caveat for caveat in self.caveats)

    @property
    def rests_on_one_seed(self) -> bool:
        """Whether a random measurement behind its outcome has been made only once."""
        return self.outcome in OUTCOMES and any(ONE_SEED in row.caveat for row in self.rows)

    @property
    def caveats(self) -> list[str]:
        """Of its rows, each once."""
        return [caveat for caveat in dict.fromkeys(row.caveat for row in self.rows) if caveat]


def statements_in(claims: pd.DataFrame) -> list[Statement]:
    """In the table's order."""
    groups: dict[tuple[str, str], list[Any]] = {}
    # Tables of earlier releases lack the last columns.
    texts = {name: claims.get(name, pd.Series("", claims.index)).fillna("") for name in _LATER_TEXTS}
    claims = claims.assign(**texts).astype({"seeds": "Int64", "seeds_passing": "Int64"})
    for row in claims.itertuples():
        groups.setdefault((row.id, row.statement), []).append(row)
    seen: Counter[str] = Counter()
    found, taken = {}, set(claims["address"])
    # The paper's own statements come first in the numbering, so that adding a finding moves no address.
    for (name, text), rows in sorted(groups.items(), key=lambda group: not group[1][0].where):
        first = rows[0]
        address = first.address
        while not first.address and (not address or address in taken):
            seen[name] += 1
            address = name if seen[name] == 1 else f"{name}-{seen[name]}"
        found[name, text] = Statement(
            address=address,
            paper=name.partition(".")[0],
            figure=first.figure,
            text=text.rstrip(".") + ".",
            where=first.where,
            headline=bool(first.headline),
            outcome=(first.outcome or NOT_JUDGED) if first.where else FINDING,
            reason=first.reason,
            rows=rows,
        )
    return [found[key] for key in groups]


def count_outcomes(statements: Iterable[Statement]) -> dict[str, int]:
    """For every key of `SYMBOLS`."""
    counts = Counter(statement.outcome for statement in statements)
    return {outcome: counts[outcome] for outcome in SYMBOLS}


def exceptions(statements: Iterable[Statement]) -> list[Statement]:
    """Those that do not simply hold: first those that fail, and last the unclear ones."""
    order = ["fails", "holds once corrected", "unclear"]
    return sorted((at for at in statements if at.outcome in order), key=lambda at: order.index(at.outcome))


def by_cause(statements: Iterable[Statement]) -> dict[str, list[Statement]]:
    """The unclear ones by what decides them, the commonest cause first."""
    groups: dict[str, list[Statement]] = {}
    for statement in (one for one in statements if one.outcome == "unclear"):
        groups.setdefault(" and ".join(statement.decided_by.rsplit(", ", 1)), []).append(statement)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


def of_paper(claims: pd.DataFrame, paper: str) -> pd.DataFrame:
    """The rows of one paper."""
    return claims[claims["id"].str.startswith(f"{paper}.")]


def format_measured(value: float, digits: int = 4) -> str:
    """To these significant digits, or a dash where the settings in use leave nothing to measure."""
    if math.isnan(value):
        return "–"
    return f"{value:,.0f}" if 10**digits <= abs(value) < 1e7 else f"{value + 0.0:.{digits}g}"


def format_range(row: Any) -> str:
    """Over the recorded seeds, or nothing if they agree."""
    low, high = format_measured(row.low), format_measured(row.high)
    return "" if low == high else f"{low} to {high}"
