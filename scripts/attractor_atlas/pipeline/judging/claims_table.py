"""Stores what an analyse step returns: its source tables, and its claims with verdicts and outcomes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.claims import COLUMN_TYPES, COLUMNS, TIGHT, Analysis, Claim, verdict
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging import CONTROL_PASSES, NOT_VARIED, ONE_SEED, OWN_VERDICT
from attractor_atlas.pipeline.judging.evidence import Evidence, evidence_for
from attractor_atlas.pipeline.judging.outcomes import Judgement, judge
from attractor_atlas.pipeline.mistakes import wrong_result
from attractor_atlas.pipeline.table_notes import TableNotes
from attractor_atlas.pipeline.tables import require_declared, write_table


def write(analysis: Analysis, recipe: Recipe) -> None:
    """Stores the source tables, each with its tolerances and notes, and the judged claims."""
    if not (isinstance(analysis, Analysis) and isinstance(analysis.tables, Mapping)):
        raise wrong_result(recipe.module, "an `Analysis` of a dictionary of tables and a list of statements")
    tables = {**analysis.tables, "claims": claims_table(analysis.claims, recipe)}
    require_declared(tables, recipe)
    known = {*tables, *(f"{name}.{column}" for name, table in tables.items() for column in table)}
    if unknown := analysis.tolerances.keys() - known:
        raise AtlasError(f"{recipe.module} gives tolerances for {sorted(unknown)}, which it does not write.")
    notes = TableNotes(next(map(Path, recipe.sources), None))
    for name, table in tables.items():
        default = analysis.tolerances.get(name, TIGHT)
        columns = {column: analysis.tolerances.get(f"{name}.{column}", default) for column in table}
        more = {"tolerance": default, "column_tolerances": columns, "all_settings": recipe.behind}
        more |= {} if name == "claims" else notes.of(recipe.details["figure"], name, map(str, table))
        write_table(table, recipe.outputs[name], recipe, **more)


def claims_table(given: Iterable[Claim | Iterable[Claim]], recipe: Recipe) -> pd.DataFrame:
    """A row for each claim, or measurement of a statement, with the rows of one statement together."""
    statements = defaultdict(list)
    for claim in (claim for one in given for claim in ([one] if isinstance(one, Claim) else one)):
        statements[_in_full(claim.name, recipe), claim.statement, claim.address].append(claim)
    addresses = _addresses(statements, recipe)
    rows = [
        row | {"address": addresses[key]}
        for key, claims in statements.items()
        for row in _rows(key[0], claims, recipe)
    ]
    table = pd.DataFrame(rows, columns=COLUMNS)
    if len(repeated := table[table.duplicated(["id", "quantity"])]):
        raise AtlasError(f"{repeated['id'].iloc[0]} measures `{repeated['quantity'].iloc[0]}` twice.")
    return table.astype(COLUMN_TYPES)


def _in_full(name: str, recipe: Recipe) -> str:
    return f"{recipe.paper}.{name}" if "." in name else f"{recipe.paper}.{recipe.details['figure']}.{name}"


def _addresses(statements: Mapping[Any, list[Claim]], recipe: Recipe) -> dict[Any, str]:
    """A bare `Claim` has none, and is numbered when the table is read."""
    addresses = {key: key[2] and _in_full(key[2], recipe) for key in statements}
    for address, count in Counter(filter(None, addresses.values())).items():
        if count > 1:
            raise AtlasError(f"{address} names {count} statements; give the others a suffix, like `-2`.")
    return addresses


def _rows(identifier: str, claims: list[Claim], recipe: Recipe) -> list[dict[str, Any]]:
    if fault := _malformed(claims):
        raise AtlasError(f"{identifier}: {fault}.")
    known = [evidence_for(identifier, claim, recipe) for claim in claims]
    rows = [_row(identifier, *pair, recipe) for pair in zip(claims, known, strict=True)]
    is_judged = all(row["verdict"] in ("reproduced", "not reproduced") for row in rows)
    judgement = _judgement(claims, known) if is_judged else Judgement()
    return [row | judgement._asdict() for row in rows]


def _judgement(claims: list[Claim], known: list[Evidence]) -> Judgement:
    passes = [
        {seed: bool(claim.criterion and claim.criterion.holds(value)) for seed, value in one.by_seed.items()}
        for claim, one in zip(claims, known, strict=True)
    ]
    # A seed or variant counts once every measurement has it, so that half a record cannot decide.
    seeds = {seed: [one[seed] for one in passes] for seed in sorted(set.intersection(*map(set, passes)))}
    if any(one.is_own for one in known):
        return judge(claims, seeds, {})
    if any(one.by_variant is None for one in known):
        return judge(claims, seeds, {})._replace(sensitivity=NOT_VARIED)
    recorded, default = [one.by_variant or {} for one in known], next(iter(seeds.values()))
    variants = {
        variant: [one.get(variant, usual) for one, usual in zip(recorded, default, strict=True)]
        for variant in dict.fromkeys(variant for one in recorded for variant in one)
    }
    return judge(claims, seeds, variants)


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


def _row(identifier: str, claim: Claim, known: Evidence, recipe: Recipe) -> dict[str, Any]:
    if math.isnan(claim.measured) and not recipe.changed:
        raise AtlasError(f"{identifier}: `{claim.quantity}` is NaN at the default settings.")
    copied = ("quantity", "statement", "paper_value", "caveat", "where", "headline", "reading", "corrected")
    criterion, control = claim.criterion, claim.control
    changed = [] if known.is_own else [key.partition(".")[2] for key in recipe.changed]
    row = {
        **{name: getattr(claim, name) for name in copied},
        "id": identifier,
        "figure": recipe.details["figure"],
        "measured": float(claim.measured),
        "verdict": "not judged" if math.isnan(claim.measured) else verdict(claim, changed),
        "check_tolerance": claim.tolerance.absolute + claim.tolerance.relative * abs(claim.measured),
        "criterion": criterion.text if criterion else "",
        "criterion_low": criterion.low if criterion and math.isfinite(criterion.low) else None,
        "criterion_high": criterion.high if criterion and math.isfinite(criterion.high) else None,
        "control": float(control.measured) if control else None,
        "control_system": control.system if control else "",
        "varied": ",".join(known.chosen_keys),
    }
    if row["verdict"] == "not judged":
        return row
    values, notes = list(known.by_seed.values()), [claim.caveat]
    row.update(seeds=len(values), low=min(values), high=max(values))
    if known.by_variant is not None:
        row["variants"] = len(known.by_variant)
        row["variants_passing"] = list(known.by_variant.values()).count(True) if criterion else None
    if criterion:
        row["seeds_passing"] = sum(bool(criterion.holds(value)) for value in values)
        notes += _control_notes(identifier, claim, known.is_own)
        notes.append("Depends on the seed." * (0 < row["seeds_passing"] < len(values)))
        notes.append(ONE_SEED * (len(values) == 1 and recipe.seed is not None and not known.is_own))
        notes.append(OWN_VERDICT * known.is_own)
    return row | {"caveat": " ".join(filter(None, notes))}


def _control_notes(identifier: str, claim: Claim, is_own: bool) -> list[str]:
    control, criterion = claim.control, claim.criterion
    if not (control and criterion and (math.isnan(control.measured) or criterion.holds(control.measured))):
        return []
    if is_own:
        return [CONTROL_PASSES]
    raise AtlasError(
        f"{identifier}: the control ({control.system}) gives {control.measured:.4g}, which does not fail"
        f" the criterion `{criterion.text}`, so this test shows nothing."
    )
