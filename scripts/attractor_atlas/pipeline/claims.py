"""What an analyse step returns: a figure's source tables and its claim measurements."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple

import pandas as pd

from attractor_atlas.pipeline.criteria import Criterion
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.tables import require_declared, write_table

VERDICTS = ("reproduced", "not reproduced", "finding", "not judged")
_TEXT_COLUMNS = ("id", "quantity", "statement", "paper_value", "criterion", "verdict", "caveat")
COLUMNS = (*_TEXT_COLUMNS[:4], "measured", *_TEXT_COLUMNS[4:], "check_tolerance")


class Tolerance(NamedTuple):
    """How far our own number may move on another CPU before `snakemake check` fails. No verdict uses it."""

    relative: float = 0.0
    absolute: float = 0.0


TIGHT = Tolerance(relative=1e-6, absolute=1e-9)


@dataclass(frozen=True)
class Claim:
    """One measured number, and the statement of the paper that it tests."""

    name: str
    """The last part of the id `<paper>.<figure>.<name>`; or its last two, if it has a dot."""
    _: KW_ONLY
    statement: str
    quantity: str
    measured: float
    paper_value: str = ""
    criterion: Criterion | None = None
    """The paper's statement as a test. None makes this a finding: the paper is silent."""
    caveat: str = ""
    """Says so when the outcome rests on a chosen value or network. A dependence on the seed is added."""
    about: Sequence[str] | None = None
    """The settings that must be the published ones for a verdict. By default, all behind the figure."""
    tolerance: Tolerance = TIGHT


@dataclass(frozen=True)
class Analysis:
    """A figure's source tables and claims."""

    tables: Mapping[str, pd.DataFrame]
    claims: Iterable[Claim] = ()
    tolerances: Mapping[str, Tolerance] = field(default_factory=dict)
    """By `table` or `table.column`, where TIGHT would not survive another CPU."""


def verdict(claim: Claim, changed: Sequence[str]) -> str:
    """The verdict on a claim, given the settings that do not have their published value."""
    if claim.about is not None:
        changed = [key for key in changed if any(f"{key}.".startswith(f"{at}.") for at in claim.about)]
        if math.isnan(claim.measured):  # another setting took away the point that it is measured at
            return "not judged"
    if changed:
        return "not judged"
    if claim.criterion is None:
        return "finding"
    return "reproduced" if claim.criterion.holds(claim.measured) else "not reproduced"


def write(analysis: Analysis, recipe: Recipe) -> None:
    """Stores the source tables, each with its tolerances, and the judged claims."""
    tables = {**analysis.tables, "claims": _claims_table(analysis.claims, recipe)}
    require_declared(tables, recipe)
    known = {*tables, *(f"{name}.{column}" for name, table in tables.items() for column in table)}
    if unknown := analysis.tolerances.keys() - known:
        raise AtlasError(f"{recipe.module} gives tolerances for {sorted(unknown)}, which it does not write.")
    for name, table in tables.items():
        default = analysis.tolerances.get(name, TIGHT)
        columns = {column: analysis.tolerances.get(f"{name}.{column}", default) for column in table}
        write_table(table, recipe.outputs[name], recipe, tolerance=default, column_tolerances=columns)


def _claims_table(claims: Iterable[Claim], recipe: Recipe) -> pd.DataFrame:
    table = pd.DataFrame([_row(claim, recipe) for claim in claims], columns=COLUMNS)
    if len(repeated := table[table.duplicated(["id", "quantity"])]):
        raise AtlasError(f"{repeated['id'].iloc[0]} measures `{repeated['quantity'].iloc[0]}` twice.")
    return table.astype(dict.fromkeys(COLUMNS, float) | dict.fromkeys(_TEXT_COLUMNS, "string"))


def _row(claim: Claim, recipe: Recipe) -> dict[str, Any]:
    name = claim.name if "." in claim.name else f"{recipe.details['figure']}.{claim.name}"
    identifier = f"{recipe.paper}.{name}"
    if math.isnan(claim.measured) and not recipe.changed:
        raise AtlasError(f"{identifier}: `{claim.quantity}` is NaN at the published settings.")
    behind = recipe.details["settings_behind"]
    for key in claim.about or ():
        if not any(f"{known}.".startswith(f"{key}.") for known in behind):
            raise AtlasError(f"{identifier} is about `{key}`, which is not among its settings: {behind}.")
    depends_on_seed = [identifier, claim.quantity] in recipe.details.get("seed_dependent", [])
    return {
        "id": identifier,
        "quantity": claim.quantity,
        "statement": claim.statement,
        "paper_value": claim.paper_value,
        "measured": float(claim.measured),
        "criterion": claim.criterion.text if claim.criterion else "",
        "verdict": verdict(claim, recipe.changed),
        "caveat": f"{claim.caveat} Depends on the seed.".lstrip() if depends_on_seed else claim.caveat,
        "check_tolerance": claim.tolerance.absolute + claim.tolerance.relative * abs(claim.measured),
    }
