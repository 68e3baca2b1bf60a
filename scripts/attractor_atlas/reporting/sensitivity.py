"""What each statement owes to the values that its paper omits, for the site, the manual and the terminal."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from attractor_atlas.pipeline.judging.outcomes import outcome_over
from attractor_atlas.pipeline.judging.variants import Varied, read_variants
from attractor_atlas.pipeline.settings.origins import Description, Variant, described, read_origins
from attractor_atlas.pipeline.settings.trees import Tree, as_text, value_at
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.reporting.statements import Statement

_COLUMN_TYPES = {
    **dict.fromkeys(["id", "quantity", "reading", "key", "value"], "string"),
    "measured": "float64",
    "passes": "boolean",
    "note": "string",
}


class Omitted(NamedTuple):
    """A chosen value, and the statements whose result one of its ends changes."""

    key: str
    description: Description
    default: str
    statements: list[Statement]

    @property
    def variants(self) -> list[Variant]:
        """One for each end."""
        return [Variant(self.key, as_text(end)) for end in self.description.range]


class Sensitivity:
    """The recorded variants of the papers in these folders."""

    def __init__(self, folders: Mapping[str, str | Path]) -> None:
        self._folders = folders
        self._rows: dict[tuple[str, str], list[Varied]] = defaultdict(list)
        for row in (row for folder in folders.values() for row in read_variants(folder) if row.key):
            self._rows[row.id, row.quantity].append(row)

    def of_row(self, row: Any) -> list[Varied]:
        """For a row of the claims table. There are none where the record is not of this build."""
        return [] if pd.isna(getattr(row, "variants", None)) else self._rows[row.id, row.quantity]

    def of_statement(self, statement: Statement) -> dict[Variant, str]:
        """The outcome that it would have in each variant alone, or `not computed`."""
        own = [
            {Variant(one.key, one.value): one.passes for one in self.of_row(row)} for row in statement.rows
        ]
        results = {}
        for variant in dict.fromkeys(variant for passes in own for variant in passes):
            case = [one.get(variant, _passes(row)) for one, row in zip(own, statement.rows, strict=True)]
            outcome = outcome_over(statement.rows, [case])
            results[variant] = "not computed" if outcome == "unclear" and None in case else outcome
        return results

    def by_default(self, statement: Statement) -> str:
        """The outcome that it would have in this build alone."""
        return outcome_over(statement.rows, [list(map(_passes, statement.rows))])

    def omitted(self, paper: str, settings: Tree, statements: Iterable[Statement]) -> list[Omitted]:
        """A paper's chosen values that change a result: first those that change most headlines, then most."""
        folder, changed = Path(self._folders[paper]), defaultdict(list)
        for statement in statements:
            for key in statement.depends_on if statement.paper == paper else ():
                changed[key].append(statement)
        entries, found = dict(described(folder, settings).values()), []
        for key, members in changed.items():
            own = key.partition(".")[2]
            found.append(
                Omitted(key, read_origins(folder)[entries[own]], as_text(value_at(settings, own)), members)
            )
        return sorted(
            found, key=lambda one: (-sum(member.headline for member in one.statements), -len(one.statements))
        )


def run(claims: pd.DataFrame, folders: dict[str, str]) -> Tables:
    """The step that writes `variants.parquet`: a row for each measurement in each variant that reaches it."""
    known = Sensitivity(folders)
    rows = [
        one._asdict() | {"reading": row.reading} for row in claims.itertuples() for one in known.of_row(row)
    ]
    return {"variants": pd.DataFrame(rows, columns=list(_COLUMN_TYPES)).astype(_COLUMN_TYPES)}


def _passes(row: Any) -> bool:
    return bool(row.verdict == "reproduced")
