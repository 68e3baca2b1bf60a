"""Runs one job: `python -m attractor_atlas.pipeline.engine.run_step RECIPE`.

A step's `run` function asks for what it needs by parameter name: `settings`, `streams`, `recipe`,
a coordinate of its sweep, or an input table.
"""

import gc
import importlib
import inspect
import os
import sys
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.recipe import Recipe, as_values
from attractor_atlas.pipeline.errors import AtlasError

_THREAD_POOLS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON")


def main(path: Path) -> None:
    """Carries out the recipe at `path`."""
    recipe = Recipe.read(path)
    # Before numpy loads: sums split over threads change their last bits with the core count.
    os.environ.update({f"{pool}_NUM_THREADS": "1" for pool in _THREAD_POOLS}, VECLIB_MAXIMUM_THREADS="1")

    gc.disable()  # collecting while the libraries load finds nothing and takes a tenth of a short job
    writer = importlib.import_module(recipe.writer)
    run = importlib.import_module(recipe.module).run
    gc.freeze()
    gc.enable()

    result = run(**{name: _argument(name, recipe) for name in inspect.signature(run).parameters})
    _clear_leftovers(path, recipe)
    if result is not None:
        writer.write(result, recipe)


def _clear_leftovers(path: Path, recipe: Recipe) -> None:
    # A recipe that comes back must be newer than these outputs, so none may linger.
    leftovers = set(path.parent.glob("*.json")) - {path}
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
    return (recipe.part | recipe.details)[name]


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except AtlasError as error:
        sys.exit(str(error))
    sys.stdout.flush()
    os._exit(0)  # every output is closed, and unloading the libraries takes a tenth of a short job
