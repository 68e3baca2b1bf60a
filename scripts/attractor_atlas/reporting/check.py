"""The regeneration check: have our own numbers moved since they were pinned?"""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from attractor_atlas.pipeline.engine.libraries import pinned_versions
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.seeds import read_seeds
from attractor_atlas.pipeline.judging.variants import variants_file
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.paper_folders import reference_file, shown
from attractor_atlas.reporting.statements import of_paper
from attractor_atlas.reporting.summaries import STATISTICS, libraries_file, summarise

_PINNED_PRECISION = 1e-8  # references keep nine digits


def run(
    recipe: Recipe,
    claims: pd.DataFrame,
    root: str,
    folders: dict[str, str],
    libraries: dict[str, dict[str, str]],
    overridden: list[str],
    tables_by_figure: dict[str, dict[str, str]],
) -> None:
    """Fails with a line for each quantity that moved."""
    faults, cures, compared = [], {}, 0
    scale = "" if recipe.scale == "paper" else f" --config scale={recipe.scale}"
    for figure, tables in tables_by_figure.items():
        paper, name = figure.split("/")
        path, pin = (
            reference_file(folders[paper], recipe.scale, name),
            f"`attractor-atlas pin/{paper}{scale}`",
        )
        if tables and not path.exists():
            faults.append(f"{figure}: has no pinned reference {shown(path)}; run {pin}.")
        elif tables:
            pinned = _read_reference(path, pin)
            if moved := [f"{figure}: {fault}" for fault in differences(pinned, summarise(tables))]:
                faults += moved
                cures[f"If that is intended, run {pin}."] = paper
            compared += len(pinned)
    versions = [_other_libraries(paper, recipe, root, folders, libraries) for paper in cures.values()]
    for paper, folder in folders.items() if recipe.scale == "paper" and not overridden else ():
        if outdated := list(record_faults(of_paper(claims, paper), folder)):
            faults += outdated
            cures[f"Outcomes rest on the record of seeds: run `attractor-atlas record/{paper}`."] = paper
        for figure in outdated_variants(of_paper(claims, paper), folder):
            mend = f"`attractor-atlas record/{paper}/{figure}`"
            faults.append(f"{paper}/{figure}: its record of variants is out of date; run {mend}.")
    if overridden:
        cures = {f"The references are for the default settings, and you changed {', '.join(overridden)}.": ""}
    if faults:
        heading = f"Regeneration check FAILED at scale {recipe.scale}:"
        advice = [*cures, *filter(None, dict.fromkeys(versions))]
        raise AtlasError("\n".join(["\n  ".join([heading, *faults]), *advice]))
    print(f"Regeneration check passed at scale {recipe.scale}: {compared} quantities are within tolerance.")


def _read_reference(path: Path, pin: str) -> pd.DataFrame:
    try:
        return pd.read_csv(path, index_col="quantity")[["allowed", *STATISTICS]].astype(float)
    except (ValueError, KeyError):
        raise AtlasError(f"{shown(path)} is damaged; restore it, or run {pin}.") from None


def record_faults(claims: pd.DataFrame, folder: str) -> Iterator[str]:
    """Words each way in which a paper's record of seeds, if it has one, is not of its claims at seed 0."""
    record = {(row.seed, row.id, row.quantity): row.measured for row in read_seeds(folder)}
    seeds = sorted({PUBLISHED_SEED, *(seed for seed, _, _ in record)})
    for claim in claims.itertuples() if record else ():
        recorded = {seed: record.pop((seed, claim.id, claim.quantity), None) for seed in seeds}
        name, first = f"{claim.id}: {claim.quantity}", recorded[PUBLISHED_SEED]
        if missing := [str(seed) for seed, value in recorded.items() if value is None]:
            yield f"{name}: is not recorded for seed {', '.join(missing)}"
        elif first is not None and not math.isclose(first, claim.measured, abs_tol=claim.check_tolerance):
            yield f"{name}: recorded {first:.9g} for seed {PUBLISHED_SEED}, now {claim.measured:.9g}"
    for name in dict.fromkeys(f"{name}: {quantity}" for _, name, quantity in record):
        yield f"{name}: is recorded, but no longer measured"


def outdated_variants(claims: pd.DataFrame, folder: str) -> list[str]:
    """The figures that a paper's record of variants, if it has one, lacks or has at other numbers."""
    is_missing = (claims["varied"] != "") & claims["variants"].isna()
    return list(claims.loc[is_missing, "figure"].unique()) if variants_file(folder).exists() else []


def _other_libraries(
    paper: str, recipe: Recipe, root: str, folders: dict[str, str], libraries: dict[str, dict[str, str]]
) -> str:
    used, path = libraries.get(paper, recipe.libraries), libraries_file(folders[paper], recipe.scale)
    pinned = json.loads(path.read_bytes()) if path.exists() else pinned_versions(root)
    others = [
        f"{name} {ours} (pinned: {pinned[name]})"
        for name, ours in used.items()
        if ours != pinned.get(name, ours)
    ]
    return f"The references were made with other library versions than yours: {', '.join(others)}." * bool(
        others
    )


def differences(pinned: pd.DataFrame, current: pd.DataFrame) -> Iterator[str]:
    """Words each quantity that moved by more than its pinned allowance, or that only one side has."""
    before, after = pinned.to_dict("index"), current.to_dict("index")
    for quantity in before | after:
        if ": share of " in quantity:  # a rare label may not occur at all
            absent = {**(before.get(quantity) or after[quantity]), "value": 0.0}
            yield from _moved(quantity, before.get(quantity, absent), after.get(quantity, absent))
        elif quantity not in after:
            yield f"{quantity}: pinned {before[quantity]['value']:.9g}, now missing"
        elif quantity not in before:
            yield f"{quantity}: not pinned, now {after[quantity]['value']:.9g}"
        else:
            yield from _moved(quantity, before[quantity], after[quantity])


def _moved(quantity: str, pinned: dict[str, float], current: dict[str, float]) -> Iterator[str]:
    allowed = 0.0 if math.isnan(pinned["allowed"]) else pinned["allowed"]
    for statistic in STATISTICS:
        old, new = pinned[statistic], current[statistic]
        if math.isnan(old) and math.isnan(new):
            continue
        if not math.isclose(old, new, rel_tol=_PINNED_PRECISION, abs_tol=allowed):
            label = "" if math.isnan(pinned["sd"]) else f" ({statistic.replace('value', 'mean')})"
            yield f"{quantity}{label}: pinned {old:.9g}, now {new:.9g} (may move by {allowed:.2g})"
            return
