"""Makes a step's recipes from its module's source and the settings in force."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.fingerprint import CodeIndex, digest
from attractor_atlas.pipeline.engine.libraries import DRAWING, NUMERICAL, versions_of
from attractor_atlas.pipeline.engine.receipts import stamp
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.engine.steps import Plan, Step, files_of, receipt_file
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.records import records_for
from attractor_atlas.pipeline.mistakes import Mistakes
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.paper_folders import PACKAGE, PaperFolder
from attractor_atlas.pipeline.settings.trees import Tree, leaves, value_at

TABLE_WRITER = f"{PACKAGE}.pipeline.tables"
ANALYSIS_WRITER = f"{PACKAGE}.pipeline.judging.claims_table"
FIGURE_WRITER = f"{PACKAGE}.drawing.output"

Sweep = Mapping[str, str | Sequence[str | float]]
_MOST_JOBS = 10_000
_stamp = cache(stamp)


@dataclass(frozen=True)
class Planner:
    """Plans steps for one configuration."""

    config: Config
    code: CodeIndex
    libraries: dict[str, str]
    is_recording: bool = False
    """Then no analysis reads the records, or writing them would make every run due again."""

    def paper_step(
        self,
        folder: PaperFolder,
        module: str,
        *,
        place: str,
        outputs: dict[str, str],
        settings: Tree,
        writer: str = TABLE_WRITER,
        uses: Sequence[Step] = (),
        over: Sweep | None = None,
        details: dict[str, Any] | None = None,
        imports: Sequence[str] = (),
        **resources: Any,
    ) -> Step:
        """The step that calls `run` of a paper's module, on the tables of `uses` that `run` names."""
        kind, paper, sweep = module.partition(".")[0], folder.key, over or {}
        file, module = f"{module.replace('.', '/')}.py", f"{folder.package}.{module}"

        def plan() -> Plan:
            mistakes = Mistakes(folder, file)
            source = self.code.source(module) if module in self.code else None
            if not source or source.parameters is None:
                raise mistakes.missing_step()
            read = select_settings(settings, source.settings, mistakes)
            # A sweep's job does not depend on the sweep's other points, but what follows it does.
            behind = {key for key, _ in leaves(read, f"{paper}.")} | _behind(uses)
            swept = {f"{paper}.{axis}" for axis in sweep.values() if isinstance(axis, str)}
            given = {"settings", "streams", "recipe", *sweep}
            inputs = {
                name: _table(name, uses, given, mistakes) for name in source.parameters if name not in given
            }
            more, records = dict(details or {}), {}
            if writer == ANALYSIS_WRITER:
                records = records_for(self.config, paper, more["figure"], behind, self.is_recording)
                more |= {
                    "settings_behind": sorted(key.partition(".")[2] for key in behind),
                    **records.pop("details"),
                }
            if writer == FIGURE_WRITER:
                more["departures"] = sorted(among(self.config.departures, behind))
            if writer != TABLE_WRITER:
                records["behind"] = {key: value_at(self.config.papers, key) for key in sorted(behind)}
                records["asked"] = self.config.sources.asked
            if writer == ANALYSIS_WRITER and not self.is_recording and (notes := _stamp(folder.notes)):
                records["sources"] = {str(folder.notes): notes}
            keys = [at.key if "claims" in inputs else at.tables_key for at in _recipes(uses)]
            for name in imports:
                self.code.take_in(name, self.config.sources.searched)
            common = self._common(module, writer, uses, behind, "streams" in source.parameters, imports)
            common.update(settings=read, inputs=inputs, upstream=digest(keys), details=more, **records)
            common["made_by"] = _receipts([step for step in uses if inputs.keys() & step.outputs.keys()])
            recipes = {
                name: Recipe(
                    **common,
                    part=part,
                    declared_in=str(folder.rules),
                    outputs={table: path.format(part=name) for table, path in outputs.items()},
                    home=receipt_file(place.format(part=name)),
                )
                for name, part in _parts(sweep, settings, mistakes)
            }
            return Plan(recipes, behind | swept if recipes else set())

        kind = "simulate" if kind == "simulations" else kind
        return Step(kind, place=place, outputs=outputs, uses=uses, make_plan=plan, **resources)

    def report_step(
        self,
        module: str,
        *,
        outputs: dict[str, str],
        uses: Sequence[Step],
        tables: Mapping[str, str] | None = None,
        details: Callable[[], dict[str, Any]] = dict,
        writer: str = TABLE_WRITER,
        sources: Sequence[Path] = (),
        reads_files: bool = True,
        needs_all: bool = True,
        **resources: Any,
    ) -> Step:
        """The step that calls `run` of a module of `reporting`, once all `uses` are done.

        `tables` maps a parameter of `run` to an output, which is read from every step of `uses` that has it.
        If it `reads_files`, it may open any other output of theirs too. Unless it `needs_all`, it tells for
        itself which of those are current.
        """

        def plan() -> Plan:
            inputs = {
                parameter: [path for step in uses if output in step.outputs for path in step.files(output)]
                for parameter, output in (tables or {}).items()
            }
            behind = _behind(uses)
            recipe = Recipe(
                **self._common(f"{PACKAGE}.reporting.{module}", writer, uses, behind, False),
                upstream=digest([recipe.key for recipe in _recipes(uses)]),
                details=details(),
                inputs=inputs | {"built": files_of(uses) if reads_files else []},
                made_by=_receipts(uses) if needs_all else {},
                sources={str(path): stamp(path) for path in sources},
                outputs=outputs,
            )
            return Plan({"": recipe}, behind)

        return Step("report", outputs=outputs, uses=uses, make_plan=plan, sources=sources, **resources)

    def _common(
        self,
        module: str,
        writer: str,
        uses: Sequence[Step],
        behind: set[str],
        draws: bool,
        imports: Sequence[str] = (),
    ) -> dict[str, Any]:
        is_random = draws or any(recipe.seed is not None for recipe in _recipes(uses))
        is_numerical = writer in (TABLE_WRITER, ANALYSIS_WRITER)
        packages, imported = self.code.outside(module, *imports)
        libraries = versions_of(imported)
        return {
            "module": module,
            "writer": writer,
            "scale": self.config.scale,
            "seed": self.config.seed if is_random else None,
            "code": self.code.job_fingerprint(module, writer, *imports),
            "imports": list(imports),
            "packages": packages,
            "libraries": {name: self.libraries[name] for name in (NUMERICAL if is_numerical else DRAWING)}
            | libraries,
            "changed": among(self.config.changed, behind),
        }


def _recipes(steps: Sequence[Step]) -> Iterator[Recipe]:
    return (recipe for step in steps for recipe in step.recipes.values())


def _receipts(steps: Sequence[Step]) -> dict[str, str]:
    return {step.receipt_file(part): recipe.key for step in steps for part, recipe in step.recipes.items()}


def _behind(steps: Sequence[Step]) -> set[str]:
    return set().union(*(step.plan.settings_behind for step in steps))


def among(values: dict[str, Any], keys: set[str]) -> dict[str, Any]:
    """The values at or below these keys; a sweep may run over a whole section."""
    return {key: value for key, value in values.items() if not keys.isdisjoint(_sections(key))}


@cache
def _sections(key: str) -> list[str]:
    return [key.rsplit(".", levels)[0] for levels in range(key.count(".") + 1)]


def _table(name: str, uses: Sequence[Step], given: set[str], mistakes: Mistakes) -> list[str]:
    makers = [step for step in uses if name in step.outputs]
    if len(makers) != 1:
        raise mistakes.unknown_parameter(name, [*given, *(table for step in uses for table in step.outputs)])
    return makers[0].files(name)


def select_settings(settings: Tree, keys: Sequence[str], mistakes: Mistakes, above: str = "") -> Tree:
    """The part of `settings` under these dotted keys. A key may run on past a value, into its methods."""
    selected: Tree = {}
    for head in sorted({key.partition(".")[0] for key in keys}):
        if head not in settings:
            raise mistakes.unknown_setting(above + head, [above + key for key in settings])
        tails = [key.partition(".")[2] for key in keys if key.partition(".")[0] == head]
        is_whole = "" in tails or not isinstance(settings[head], dict)
        selected[head] = (
            settings[head]
            if is_whole
            else select_settings(settings[head], tails, mistakes, f"{above}{head}.")
        )
    return selected


def _parts(over: Sweep, settings: Tree, mistakes: Mistakes) -> Iterator[tuple[str, dict[str, Any]]]:
    axes = [_axis(axis, settings, mistakes) if isinstance(axis, str) else axis for axis in over.values()]
    for count, point in enumerate(product(*axes)):
        if count == _MOST_JOBS:
            raise AtlasError(f"The sweep over {list(over.values())} would need over {_MOST_JOBS} jobs.")
        part = dict(zip(over, point, strict=True))
        yield "_".join(f"{name}-{value}".removesuffix(".0") for name, value in part.items()), part


def _axis(key: str, settings: Tree, mistakes: Mistakes) -> Sequence[Any]:
    try:
        axis = value_at(settings, key)
        iter([] if isinstance(axis, int) else axis)
    except (KeyError, TypeError):
        raise mistakes.unknown_sweep(key, dict(leaves(settings))) from None
    return range(min(axis, _MOST_JOBS + 1)) if isinstance(axis, int) else list(axis)
