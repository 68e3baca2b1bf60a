"""Makes a step's recipes from its module's source and the settings in force."""

from collections.abc import Iterator, Mapping, Sequence
from importlib.metadata import version
from itertools import product
from typing import Any

from attractor_atlas.pipeline.engine.fingerprint import CodeIndex, digest
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.engine.sources import PACKAGE
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config, Tree

TABLE_WRITER = "pipeline.tables"
ANALYSIS_WRITER = "pipeline.engine.claims_table"
FIGURE_WRITER = "drawing.output"

Sweep = Mapping[str, str | Sequence[str | float]]
_LIBRARIES = ("clarabel", "cvxpy", "numba", "numpy", "pandas", "pyarrow", "scipy")
_MOST_JOBS = 10_000


class Planner:
    """Plans steps for one configuration."""

    def __init__(self, config: Config, code: CodeIndex) -> None:
        self._config = config
        self._code = code
        self._libraries = {name: version(name) for name in _LIBRARIES}
        self._drawing_libraries = self._libraries | {"matplotlib": version("matplotlib")}

    def step(
        self,
        module: str,
        *,
        rule: str,
        place: str,
        outputs: dict[str, str],
        writer: str = TABLE_WRITER,
        settings: Tree | None = None,
        changed: Sequence[str] = (),
        uses: Sequence[Step] = (),
        inputs: dict[str, list[str]] | None = None,
        over: Sweep | None = None,
        details: dict[str, Any] | None = None,
        **resources: Any,
    ) -> Step:
        """The step that calls `run` of `module`.

        Its inputs are the tables of `uses` that `run` names, unless `inputs` lists them.
        """
        module, writer = f"{PACKAGE}.{module}", f"{PACKAGE}.{writer}"
        settings, over, details = settings or {}, over or {}, details or {}
        source = self._code.source(module)
        read = _select(settings, source.settings, module)
        swept = {axis for axis in over.values() if isinstance(axis, str)}
        behind = {*_leaves(read), *swept}.union(*(step.settings_behind for step in uses))
        if inputs is None:
            given = {"settings", "streams", "recipe", *over, *details}
            inputs = {name: _table(name, uses, module) for name in source.parameters if name not in given}
        is_analysis = writer.endswith(ANALYSIS_WRITER)
        is_random = "streams" in source.parameters or any(_is_random(step) for step in uses)
        common: dict[str, Any] = {
            "module": module,
            "writer": writer,
            "scale": self._config.scale,
            "seed": self._config.seed if is_random else None,
            "code": self._code.fingerprint([module, writer, f"{PACKAGE}.pipeline.engine.run_step"]),
            "libraries": self._drawing_libraries if writer.endswith(FIGURE_WRITER) else self._libraries,
            "settings": read,
            "changed": sorted(behind.intersection(changed)) if is_analysis else [],
            "inputs": inputs,
            "upstream": digest([step.recipe_files for step in uses]),
            "details": details | {"settings_behind": sorted(behind)} if is_analysis else details,
        }
        recipes = {
            name: Recipe(**common, part=part, outputs={k: v.format(part=name) for k, v in outputs.items()})
            for name, part in _parts(over, settings)
        }
        files = list(dict.fromkeys(path for paths in inputs.values() for path in paths))
        step = Step(rule, place, outputs, recipes, files, behind, **resources)
        for earlier in uses:
            earlier.seconds_after = max(earlier.seconds_after, step.seconds)
        return step


def _is_random(step: Step) -> bool:
    return any(recipe.seed is not None for recipe in step.recipes.values())


def _table(name: str, uses: Sequence[Step], module: str) -> list[str]:
    makers = [step for step in uses if name in step.outputs]
    if len(makers) != 1:
        offered = sorted(table for step in uses for table in step.outputs)
        raise AtlasError(f"{module}.run needs one table named `{name}`; its rule offers {offered}.")
    return makers[0].files(name)


def _select(settings: Tree, keys: Sequence[str], module: str) -> Tree:
    """The part of `settings` under these dotted keys. A key may run on past a value, into its methods."""
    selected: Tree = {}
    for head in sorted({key.partition(".")[0] for key in keys}):
        if head not in settings:
            raise AtlasError(f"{module} reads the setting `{head}`, which is not among {list(settings)}.")
        tails = [key.partition(".")[2] for key in keys if key.partition(".")[0] == head]
        is_whole = "" in tails or not isinstance(settings[head], dict)
        selected[head] = settings[head] if is_whole else _select(settings[head], tails, module)
    return selected


def _leaves(tree: Tree, prefix: str = "") -> Iterator[str]:
    for key, value in tree.items():
        yield from _leaves(value, f"{prefix}{key}.") if isinstance(value, dict) else [prefix + key]


def _parts(over: Sweep, settings: Tree) -> Iterator[tuple[str, dict[str, Any]]]:
    axes = [_axis(axis, settings) if isinstance(axis, str) else axis for axis in over.values()]
    for count, point in enumerate(product(*axes)):
        if count == _MOST_JOBS:
            raise AtlasError(f"The sweep over {list(over.values())} would need over {_MOST_JOBS} jobs.")
        part = dict(zip(over, point, strict=True))
        yield "_".join(f"{name}-{value}".removesuffix(".0") for name, value in part.items()), part


def _axis(key: str, settings: Any) -> Sequence[Any]:
    for name in key.split("."):
        settings = settings[name]
    return range(min(settings, _MOST_JOBS + 1)) if isinstance(settings, int) else list(settings)
