"""Tells Snakemake which results are current, in the one language that it always heeds: an input's date."""

import os
import time
from contextlib import suppress
from pathlib import Path

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.receipts import read_receipt
from attractor_atlas.pipeline.engine.steps import Step, receipt_file

_LONG_AGO = 1e9  # seconds since 1970


def store_recipe(step: Step, part: str) -> bool:
    """Stores a job's recipe, dated after any file that another recipe made. Says if the job is due."""
    recipe, path = step.recipes[part], Path(step.recipe_file(part))
    receipt = read_receipt(receipt_file(step.place.format(part=part)), recipe.key)
    declared = recipe.outputs.values()
    doubtful = [file for file in dict.fromkeys([*declared, *receipt.stamps]) if not receipt.vouches_for(file)]
    # Snakemake sees for itself that a declared file is missing, and whether anything needs it.
    is_stale = any(file not in declared or Path(file).exists() for file in doubtful)
    is_due = bool(doubtful) or not declared
    if is_due or not path.exists() or path.stat().st_mtime != _LONG_AGO:
        with replacing(path) as partial:
            # Snakemake ignores a new date on an input whose checksum it knows.
            partial.write_text(recipe.as_json() + (_unique_blanks() if is_stale else ""))
            if not is_stale:
                os.utime(partial, (_LONG_AGO, _LONG_AGO))
    if is_stale:
        _date_before(list(declared), path.stat().st_mtime)
    return is_due


def remove_dropped_parts(step: Step) -> None:
    """Removes the files of points that a sweep no longer has, which a glob would read."""
    for name, pattern in step.outputs.items():
        if Path(pattern).stem == "{part}":
            current = set(map(Path, step.files(name)))
            for file in set(Path().glob(pattern.format(part="*"))) - current:
                file.unlink()


def _unique_blanks() -> str:
    return f"{time.time_ns():b}".replace("0", " ").replace("1", "\t")


def _date_before(files: list[str], moment: float) -> None:
    """For files from a machine whose clock is ahead, and for file systems that count whole seconds."""
    for file in files:
        with suppress(OSError):
            if Path(file).stat().st_mtime >= moment:
                os.utime(file, (moment - 2, moment - 2))
