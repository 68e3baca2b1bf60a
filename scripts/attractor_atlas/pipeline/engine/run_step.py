"""Carries out one recipe.

A step's `run` function asks for what it needs by parameter name: `settings`, `streams`, `recipe`,
a coordinate of its sweep, or an input table.
"""

import gc
import importlib
import inspect
import resource
import shutil
import sys
import time
from collections.abc import Callable, Collection, Mapping
from contextlib import nullcontext
from copy import deepcopy
from importlib.metadata import version
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import kept
from attractor_atlas.pipeline.engine.fingerprint import INDEX_FILE, CodeIndex
from attractor_atlas.pipeline.engine.job_logs import RESTORED
from attractor_atlas.pipeline.engine.libraries import DRAWING
from attractor_atlas.pipeline.engine.receipts import (
    RECEIPT,
    read_receipt,
    remove_superseded,
    stamp,
    write_receipt,
)
from attractor_atlas.pipeline.engine.recipe import RECIPE, Recipe, as_values
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.paper_folders import PACKAGE, make_importable


def run_job(folder: Path, options: Collection[str] = ()) -> None:
    """`--restore` takes an earlier result if there is one, and `--keep` keeps this one."""
    started, recipe, receipt = time.perf_counter(), Recipe.read(folder), folder.with_name(RECEIPT)
    _clear_leftovers(folder, recipe)
    files = list(recipe.outputs.values())
    if "--restore" in options and kept.restore(recipe):
        print(RESTORED)
    else:
        files += _compute(recipe)
        if "--keep" in options:
            kept.keep(recipe)
    remove_superseded(receipt, files)
    write_receipt(receipt, recipe.key, {file: stamp(file) for file in files})
    _write_timing(folder, time.perf_counter() - started)


def _compute(recipe: Recipe) -> list[str]:
    """Returns the files that a writer made beyond the declared outputs."""
    gc.disable()  # collecting while the libraries load finds nothing and takes a tenth of a short job
    make_importable(recipe.packages)
    _require_planned_inputs(recipe)
    _require_planned_code(recipe)
    writer = importlib.import_module(recipe.writer)
    run = importlib.import_module(recipe.module).run
    _require_planned_code(recipe)
    gc.freeze()
    gc.enable()

    loaded = set(sys.modules)
    with getattr(writer, "surroundings", nullcontext)():
        result = run(**arguments_for(run, recipe))
        if {name.partition(".")[0] for name in sys.modules.keys() - loaded} & {PACKAGE, *recipe.packages}:
            _require_planned_code(recipe)
        if not recipe.outputs:
            return []
        _require_planned_inputs(recipe)
        return writer.write(result, recipe) or []


def arguments_for(run: Callable[..., Any], recipe: Recipe, tables: Mapping[str, Any] = {}) -> dict[str, Any]:
    """What a step's `run` asks for. It gets a copy of any of the `tables`, which have been read already."""
    names = inspect.signature(run).parameters
    return {name: tables[name].copy() if name in tables else _argument(name, recipe) for name in names}


def _require_planned_inputs(recipe: Recipe) -> None:
    """Flags such as --touch and --allowed-rules, or another program, can leave a job other files."""
    stamps = dict(recipe.sources)
    for path, key in recipe.made_by.items():
        stamps |= read_receipt(path, key).stamps
    for path in [*(recipe.input_files if recipe.made_by else ()), *recipe.sources]:
        if path not in stamps or stamp(path) != stamps[path]:
            raise AtlasError(
                f"{path} is not the file that this job was planned with. Build again, with no flag that"
                " skips a step."
            )


def _require_planned_code(recipe: Recipe) -> None:
    code = CodeIndex(INDEX_FILE, recipe.packages)
    if code.job_fingerprint(recipe.module, recipe.writer, *recipe.imports) != recipe.code:
        raise AtlasError(
            f"The code of {recipe.module} was edited during the build. Run the same command again."
        )
    for name, planned in recipe.libraries.items():
        found = getattr(sys.modules.get(name), "__version__", planned) if name in DRAWING else version(name)
        if found != planned:
            raise AtlasError(f"The build was planned with {name} {planned}, but this job has {found}.")


def _clear_leftovers(folder: Path, recipe: Recipe) -> None:
    for other in {path.parent for path in folder.parent.glob(f"*/{RECIPE}")} - {folder}:
        shutil.rmtree(other, ignore_errors=True)
    leftovers = _dropped_points(recipe)
    for output in map(Path, recipe.outputs.values()):
        leftovers.update(output.parent.glob(f".{output.name}.*.partial"))  # of a killed job
    for leftover in leftovers:
        leftover.unlink(missing_ok=True)


def _dropped_points(recipe: Recipe) -> set[Path]:
    """The files of points that the sweeps before this job no longer have, which a user's glob would read."""
    found: set[Path] = set()
    sweeps = [Path(receipt).parent.parts[2:] for receipt in recipe.made_by if "/simulate/" in receipt]
    for scale, paper, _, module in {place[:4] for place in sweeps if len(place) == 5}:
        points = {place[4] for place in sweeps if place[3] == module}
        files = Path("results", scale, paper, "simulations", module).glob("*/*.parquet")
        found.update(file for file in files if file.stem not in points)
    return found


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


def _write_timing(folder: Path, seconds: float) -> None:
    """In the columns and units of Snakemake's `benchmark:`, which only samples, and warns on macOS."""
    usage = resource.getrusage(resource.RUSAGE_SELF)
    megabytes = usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    path = Path("results/logs", f"{folder.parent.relative_to('results/.recipes')}.tsv")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        f"s\tmax_rss\tcpu_time\n{seconds:.2f}\t{megabytes:.0f}\t{usage.ru_utime + usage.ru_stime:.2f}\n"
    )
