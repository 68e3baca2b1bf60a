"""Copies of finished jobs' files, by the key of their recipe, so that no work is done twice.

Snakemake's own cache needs a folder named in the environment, links to it from the results, and has no
size limit.
"""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.receipts import RECEIPT, read_receipt, stamp, write_receipt
from attractor_atlas.pipeline.engine.recipe import Recipe

KEPT = Path("results/.kept")


def earlier_files(recipe: Recipe) -> dict[str, str | None]:
    """Whole files that this recipe has made before, one for each output, with their stamps; or none."""
    for path in (KEPT / recipe.key / RECEIPT, recipe.home):
        receipt = read_receipt(path, recipe.key)
        if len(receipt.stamps) == len(recipe.outputs) and all(map(receipt.vouches_for, receipt.stamps)):
            return receipt.stamps
    return {}


def restore(recipe: Recipe) -> bool:
    """Copies earlier files to the recipe's outputs, and says whether there were any."""
    if not (files := earlier_files(recipe)):
        return False
    outputs = list(recipe.outputs.values())
    with suppress(OSError):  # another build may have cleared or replaced them meanwhile
        _copy(list(files), outputs)
        with suppress(OSError):
            os.utime(KEPT / recipe.key)
        return list(map(stamp, outputs)) == list(files.values())
    return False


def keep(recipe: Recipe) -> None:
    """Copies the recipe's outputs. A full disk then costs only the copy."""
    folder, outputs = KEPT / recipe.key, list(recipe.outputs.values())
    copies = [f"{folder}/{name}{Path(path).suffix}" for name, path in recipe.outputs.items()]
    with suppress(OSError):
        stamps = dict(zip(copies, map(stamp, outputs), strict=True))
        _copy(outputs, copies)
        write_receipt(folder / RECEIPT, recipe.key, stamps)


def trim(gigabytes: float, directory: Path = Path()) -> int:
    """Keeps the most recently used results that fit, removes the others, and returns the bytes freed."""
    room, freed = 1e9 * gigabytes, 0
    with suppress(FileNotFoundError):  # another build is trimming them
        for folder in sorted((directory / KEPT).glob("*"), key=lambda folder: -folder.stat().st_mtime):
            size = sum(file.stat().st_size for file in folder.glob("*"))
            if gigabytes and size <= room:
                room -= size
            else:
                shutil.rmtree(folder, ignore_errors=True)
                freed += size
    return freed


def _copy(sources: list[str], destinations: list[str]) -> None:
    for source, destination in zip(sources, destinations, strict=True):
        with replacing(destination) as partial:
            shutil.copyfile(source, partial)
