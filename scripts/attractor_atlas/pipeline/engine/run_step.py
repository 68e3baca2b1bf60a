"""Carries out one recipe.

A step's `run` function asks for what it needs by parameter name: `settings`, `streams`, `recipe`,
a coordinate of its sweep, or an input table.
"""

import gc
import importlib
import inspect
import resource
import sys
import time
from collections.abc import Collection
from copy import deepcopy
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import kept
from attractor_atlas.pipeline.engine.fingerprint import INDEX_FILE, CodeIndex
from attractor_atlas.pipeline.engine.job_logs import RESTORED
from attractor_atlas.pipeline.engine.receipts import RECEIPT, remove_superseded, write_receipt
from attractor_atlas.pipeline.engine.recipe import Recipe, as_values
from attractor_atlas.pipeline.errors import AtlasError


def run_job(path: Path, options: Collection[str] = ()) -> None:
    """`--restore` takes an earlier result if there is one, and `--keep` keeps this one."""
    started, recipe = time.perf_counter(), Recipe.read(path)
    _clear_leftovers(path, recipe)
    files = list(recipe.outputs.values())
    if "--restore" in options and kept.restore(recipe):
        print(RESTORED)
    else:
        files += _compute(recipe)
        if "--keep" in options:
            kept.keep(recipe)
    remove_superseded(path.with_name(RECEIPT), files)
    write_receipt(path.with_name(RECEIPT), recipe.key, files)
    _write_timing(path, time.perf_counter() - started)


def _compute(recipe: Recipe) -> list[str]:
    """Returns the files that a writer made beyond the declared outputs."""
    gc.disable()  # collecting while the libraries load finds nothing and takes a tenth of a short job
    _require_planned_code(recipe)
    writer = importlib.import_module(recipe.writer)
    run = importlib.import_module(recipe.module).run
    _require_planned_code(recipe)
    gc.freeze()
    gc.enable()

    loaded = set(sys.modules)
    result = run(**{name: _argument(name, recipe) for name in inspect.signature(run).parameters})
    if any(name.startswith("attractor_atlas") for name in sys.modules.keys() - loaded):
        _require_planned_code(recipe)
    return (writer.write(result, recipe) if result is not None else None) or []


def _require_planned_code(recipe: Recipe) -> None:
    if CodeIndex(INDEX_FILE).job_fingerprint(recipe.module, recipe.writer) != recipe.code:
        raise AtlasError(
            f"The code of {recipe.module} was edited during the build. Run the same command again."
        )
    for name, planned in recipe.libraries.items():
        if (found := getattr(sys.modules.get(name), "__version__", planned)) != planned:
            raise AtlasError(f"The build was planned with {name} {planned}, but this job has {found}.")


def _clear_leftovers(path: Path, recipe: Recipe) -> None:
    leftovers = set(path.parent.glob("*.json")) - {path, path.with_name(RECEIPT)}
    for output in map(Path, recipe.outputs.values()):
        leftovers.update(output.parent.glob(f".{output.name}.*.partial"))  # of a killed job
    for leftover in leftovers:
        leftover.unlink(missing_ok=True)


def _argument(name: str, recipe: Recipe) -> Any:
    from attractor_atlas.pipeline.streams import Streams
    from attractor_atlas.pipeline.tables import read_tables

    if name == "recipe":
        return recipe
    if name == "settings":
        return as_values(recipe.settings)
    if name == "streams" and recipe.seed is not None:
        return Streams(recipe.seed, recipe.paper, (recipe.module.rpartition(".")[2], *recipe.part.values()))
    if name in recipe.inputs:
        return read_tables(recipe.inputs[name])
    return deepcopy((recipe.part | recipe.details)[name])  # a step that changed it would change the key


def _write_timing(recipe_path: Path, seconds: float) -> None:
    """In the columns and units of Snakemake's `benchmark:`, which only samples, and warns on macOS."""
    usage = resource.getrusage(resource.RUSAGE_SELF)
    megabytes = usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    path = Path("results/logs", f"{recipe_path.parent.relative_to('results/.recipes')}.tsv")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        f"s\tmax_rss\tcpu_time\n{seconds:.2f}\t{megabytes:.0f}\t{usage.ru_utime + usage.ru_stime:.2f}\n"
    )
