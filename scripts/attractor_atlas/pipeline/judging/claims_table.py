"""Stores what an analyse step returns: its source tables, and its claims with verdicts and outcomes."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.claims import COLUMN_TYPES, COLUMNS, TIGHT, Analysis, Claim, verdict
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging import ONE_SEED
from attractor_atlas.pipeline.judging.outcomes import judge
from attractor_atlas.pipeline.mistakes import wrong_result
from attractor_atlas.pipeline.tables import require_declared, write_table


def write(analysis: Analysis, recipe: Recipe) -> None:
    """Stores the source tables, each with its tolerances, and the judged claims."""
    if not (isinstance(analysis, Analysis) and isinstance(analysis.tables, Mapping)):
        raise wrong_result(recipe.module, "an `Analysis` of a dictionary of tables and a list of claims")
    tables = {**analysis.tables, "claims": claims_table(analysis.claims, recipe)}
    require_declared(tables, recipe)
    known = {*tables, *(f"{name}.{column}" for name, table in tables.items() for column in table)}
    if unknown := analysis.tolerances.keys() - known:
        raise AtlasError(f"{recipe.module} gives tolerances for {sorted(unknown)}, which it does not write.")
    for name, table in tables.items():
        default = analysis.tolerances.get(name, TIGHT)
        columns = {column: analysis.tolerances.get(f"{name}.{column}", default) for column in table}
        write_table(table, recipe.outputs[name], recipe, tolerance=default, column_tolerances=columns)


def claims_table(claims: Iterable[Claim], recipe: Recipe) -> pd.DataFrame:
    """A row for each claim, with the rows of one statement together."""
    statements = defaultdict(list)
    for claim in claims:
        name = claim.name if "." in claim.name else f"{recipe.details['figure']}.{claim.name}"
        statements[f"{recipe.paper}.{name}", claim.statement].append(claim)
    rows = [row for (name, _), members in statements.items() for row in _rows(name, members, recipe)]
    table = pd.DataFrame(rows, columns=COLUMNS)
    if len(repeated := table[table.duplicated(["id", "quantity"])]):
        raise AtlasError(f"{repeated['id'].iloc[0]} measures `{repeated['quantity'].iloc[0]}` twice.")
    return table.astype(COLUMN_TYPES)


def _rows(identifier: str, claims: list[Claim], recipe: Recipe) -> list[dict[str, Any]]:
    if fault := _malformed(claims):
        raise AtlasError(f"{identifier}: {fault}.")
    rows, tests = [], []
    for claim in claims:
        rows.append(row := _row(identifier, claim, recipe))
        if row["verdict"] == "not judged":
            continue
        values = _by_seed(identifier, claim, recipe)
        row.update(seeds=len(values), low=min(values.values()), high=max(values.values()))
        if claim.criterion:
            _require_failing_control(identifier, claim)
            passes = {seed: bool(claim.criterion.holds(value)) for seed, value in values.items()}
            row["seeds_passing"] = sum(passes.values())
            if len(set(passes.values())) > 1:
                row["caveat"] = f"{claim.caveat} Depends on the seed.".lstrip()
            elif len(passes) == 1 and recipe.seed is not None:
                row["caveat"] = f"{claim.caveat} {ONE_SEED}".lstrip()
            tests.append((claim, passes))
    outcome, reason = judge(tests) if len(tests) == len(claims) else ("", "")
    return [row | {"outcome": outcome, "reason": reason} for row in rows]


def _malformed(claims: list[Claim]) -> str:
    """What is wrong with the way that one statement is declared, if anything."""
    if len({(claim.where, claim.headline, claim.reason, claim.open_choice) for claim in claims}) > 1:
        return "its rows must share where, headline, reason and open_choice; give a finding its own statement"
    if any(bool(claim.where) != bool(claim.criterion) for claim in claims):
        return "a statement of the paper needs both `where` and a criterion, and a finding has neither"
    if claims[0].headline and not any(claim.control and claim.criterion for claim in claims):
        return "a headline needs a control"
    corrections = {claim.reading for claim in claims if claim.corrected}
    if corrections and ("" in corrections or not {claim.reading for claim in claims} - corrections - {""}):
        return "a correction needs a named reading, and another for the form as printed"
    return ""


def _require_failing_control(identifier: str, claim: Claim) -> None:
    control, criterion = claim.control, claim.criterion
    if control and criterion and (math.isnan(control.measured) or criterion.holds(control.measured)):
        raise AtlasError(
            f"{identifier}: the control ({control.system}) gives {control.measured:.4g}, which does not fail"
            f" the criterion `{criterion.text}`, so this test shows nothing."
        )


def _by_seed(identifier: str, claim: Claim, recipe: Recipe) -> dict[int, float]:
    """The record of this measurement, brought up to date by the present one."""
    recorded = {
        seed: value
        for seed, name, quantity, value in recipe.recorded
        if (name, quantity) == (identifier, claim.quantity)
    }
    present = [recipe.seed] if recipe.seed is not None else list(recorded) or [0]
    return recorded | dict.fromkeys(present, float(claim.measured))


def _row(identifier: str, claim: Claim, recipe: Recipe) -> dict[str, Any]:
    if math.isnan(claim.measured) and not recipe.changed:
        raise AtlasError(f"{identifier}: `{claim.quantity}` is NaN at the published settings.")
    behind = recipe.details["settings_behind"]
    for key in claim.about or ():
        if not any(f"{known}.".startswith(f"{key}.") for known in behind):
            raise AtlasError(f"{identifier} is about `{key}`, which is not among its settings: {behind}.")
    copied = ("quantity", "statement", "paper_value", "caveat", "where", "headline", "reading")
    criterion, control = claim.criterion, claim.control
    return {
        **{name: getattr(claim, name) for name in copied},
        "id": identifier,
        "figure": recipe.details["figure"],
        "measured": float(claim.measured),
        "verdict": verdict(claim, [key.partition(".")[2] for key in recipe.changed]),
        "check_tolerance": claim.tolerance.absolute + claim.tolerance.relative * abs(claim.measured),
        "criterion": criterion.text if criterion else "",
        "criterion_low": criterion.low if criterion and math.isfinite(criterion.low) else None,
        "criterion_high": criterion.high if criterion and math.isfinite(criterion.high) else None,
        "control": float(control.measured) if control else None,
        "control_system": control.system if control else "",
    }
