"""Tells Snakemake which jobs are due, by the date of an input: the folder that holds the job's recipe.

It is a folder because Snakemake overlooks the new date of a file whose checksum it knows.
"""

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.fingerprint import CodeIndex
from attractor_atlas.pipeline.engine.receipts import last_receipt, read_receipt
from attractor_atlas.pipeline.engine.recipe import RECIPE, Recipe
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.trees import as_text, leaves

_LONG_AGO = 1e9  # seconds since 1970
_CODE = Path("results/.recipes/.code")
_MOST_NAMED = 4


def store_recipe(step: Step, part: str, code: CodeIndex) -> str:
    """Stores a job's recipe, and returns why the job is due, or nothing if its files are current."""
    recipe, folder = step.recipes[part], Path(step.recipe_folder(part))
    _store(folder / RECIPE, recipe.as_json())
    receipt = read_receipt(step.receipt_file(part), recipe.key)
    files = dict.fromkeys([*recipe.outputs.values(), *receipt.stamps])
    doubtful = next((file for file in files if not receipt.vouches_for(file)), None)
    if files and not doubtful:
        if folder.stat().st_mtime != _LONG_AGO:
            os.utime(folder, (_LONG_AGO, _LONG_AGO))
        return ""

    os.utime(folder)
    _date_before(list(recipe.outputs.values()), folder.stat().st_mtime)
    if not (listing := _CODE / f"{recipe.code}.json").exists():
        _store(listing, json.dumps(code.contents[recipe.code]))
    if not doubtful:
        return "it runs whenever it is asked for"
    if receipt.stamps:
        return f"{doubtful} {'was altered' if Path(doubtful).exists() else 'is missing'}"
    if not (earlier := last_receipt(step.receipt_file(part)).key):
        return "it has not been built"
    with suppress(AtlasError):
        changes = list(_changes(Recipe.read(folder.with_name(earlier)), recipe))
        more = [f"and {len(changes) - _MOST_NAMED} more"] * (len(changes) > _MOST_NAMED)
        return "; ".join(changes[:_MOST_NAMED] + more) or "a step before it, or a file that it reads, changed"
    return "its files are not of these settings and this code"


def _changes(old: Recipe, new: Recipe) -> Iterator[str]:
    before, after = _values(old), _values(new)
    for key in [key for key in after | before if before.get(key) != after.get(key)]:
        is_known = key in before and key in after
        yield f"{key} was {as_text(before[key])}, is {as_text(after[key])}" if is_known else f"{key} changed"
    if old.code != new.code:
        before, after = _modules(old.code), _modules(new.code)
        edited = [name for name in sorted(after) if before and before.get(name) != after[name]]
        yield from (f"{name} was edited" for name in edited or ["its code"])
    if json.dumps([old.recorded, old.variants]) != json.dumps([new.recorded, new.variants]):
        yield "the record of seeds or variants changed"


def _values(recipe: Recipe) -> dict[str, Any]:
    own = dict(leaves(recipe.settings, f"{recipe.paper}."))
    return {"scale": recipe.scale, "seed": recipe.seed, **recipe.changed, **own, **recipe.libraries}


def _modules(fingerprint: str) -> dict[str, str]:
    with suppress(OSError, ValueError):
        return dict(json.loads((_CODE / f"{fingerprint}.json").read_bytes()))
    return {}


def _store(path: Path, text: str) -> None:
    with suppress(OSError):
        if path.read_bytes() == text.encode():
            return
    with replacing(path) as partial:
        partial.write_text(text)


def _date_before(files: list[str], moment: float) -> None:
    """For files from a machine whose clock is ahead, and for file systems that count whole seconds."""
    for file in files:
        with suppress(OSError):
            if Path(file).stat().st_mtime >= moment:
                os.utime(file, (moment - 2, moment - 2))
