"""An experiment's definition, and the validated settings of each of its runs."""

import math
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, product
from typing import Any, NamedTuple, NoReturn

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.trees import (
    Tree,
    as_text,
    describe,
    is_within,
    merge,
    nested,
    value_at,
)
from attractor_atlas.pipeline.settings.validation import unknown_key

MOST_RUNS = 2000
_NAME = re.compile(r"[^\W_](?:[\w.-]{0,58}[^\W_])?")
_LONGEST_RUN_NAME = 100


class Run(NamedTuple):
    """One combination of the varied values."""

    name: str
    values: dict[str, Any]
    config: Config


@dataclass(frozen=True)
class Experiment:
    """Figures, such as `cohen/figS05` or `cohen/all`, and the values to try for each dotted key."""

    name: str
    figures: list[str]
    vary: dict[str, list[Any]]

    @property
    def papers(self) -> list[str]:
        """The keys of the papers that its figures belong to."""
        return list(dict.fromkeys(figure.partition("/")[0] for figure in self.figures))

    def runs(self, base: Config) -> list[Run]:
        """Every combination, laid over the settings in force."""
        runs: dict[str, Run] = {}
        for combination in product(*self.vary.values()):
            given = dict(zip(self.vary, combination, strict=True))
            layer: Tree = reduce(merge, [nested(key, value) for key, value in given.items()])
            try:
                config = base.sources.resolve(layer, self.papers)
            except AtlasError as error:
                hint = "\nTo vary a list, give a list of lists." if "should be a list" in str(error) else ""
                self.refuse(f"the run with {describe(given)} is refused. {error}{hint}")
            in_force = {"seed": config.seed, "scale": config.scale, **config.papers}
            values = {key: _as_given(value_at(in_force, key), given[key]) for key in given}
            run = Run(self._run_name(values), values, config)
            if runs.setdefault(run.name, run) is not run:
                self.refuse(f"the run with {describe(values)} is listed twice; list each value once.")
        return list(runs.values())

    def refuse(self, fault: str) -> NoReturn:
        """Stops the build with a message that names the experiment."""
        raise AtlasError(f"Experiment `{self.name}`: {fault}")

    def _run_name(self, values: dict[str, Any]) -> str:
        """Readable where the values are short and plain, and otherwise told apart by a checksum."""
        moving = {key: value for key, value in values.items() if len(self.vary[key]) > 1}
        labels = short_names(list(moving))
        text = "_".join(f"{labels[key]}-{as_text(value)}" for key, value in moving.items()) or "run"
        safe = re.sub(r"[^\w.+-]+", "+", re.sub(r'[][{}" ]', "", text))[:_LONGEST_RUN_NAME]
        return text if safe == text else f"{safe}_{zlib.crc32(text.encode()):08x}"


def read_experiments(config: Config) -> dict[str, Experiment]:
    """The experiments of a configuration, by name, with their form and keys checked."""
    given = config.experiments or {}
    if not isinstance(given, dict):
        raise AtlasError("`experiments` must hold a section for each experiment, under its name.")
    for name in given:
        if not _NAME.fullmatch(name):
            raise AtlasError(
                f"{name!r} cannot name an experiment. Use up to 60 letters and digits, with `-`, `_` or `.`"
                " between them."
            )
        if [other.casefold() for other in given].count(name.casefold()) > 1:
            raise AtlasError(f"Two experiments are named `{name}` but for case, and may share a folder.")
    return {name: _read(name, section, config) for name, section in given.items() if section is not None}


def short_names(keys: list[str]) -> dict[str, str]:
    """The last word of each dotted key, or all of it where that is ambiguous."""
    last = [key.rpartition(".")[2] for key in keys]
    return {key: word if last.count(word) == 1 else key for key, word in zip(keys, last, strict=True)}


def _read(name: str, section: Any, config: Config) -> Experiment:
    refuse = Experiment(name, [], {}).refuse
    if not isinstance(section, dict):
        refuse("it must be a section with the keys figures and vary.")
    for key in section.keys() - {"figures", "vary"}:
        refuse(f"{key}: {unknown_key(key, ['figures', 'vary'])}")
    figures, vary = section.get("figures"), section.get("vary")
    figures = [figures] if isinstance(figures, str) else figures
    if not (isinstance(figures, list) and figures and all(isinstance(figure, str) for figure in figures)):
        refuse("`figures` must be a list like [cohen/figS05] or [cohen/all].")
    if not (isinstance(vary, dict) and vary):
        refuse("`vary` must give values to at least one key, like `seed: [0, 1, 2]`.")
    figures = list(dict.fromkeys(figure.removeprefix("figures/") for figure in figures))
    axes = list(_axes(vary))
    experiment = Experiment(name, figures, dict(axes))

    for paper in experiment.papers:
        if paper not in config.papers:
            refuse(f"there is no paper `{paper}`. Figures are named like cohen/figS05, or cohen/all.")
    for key, values in axes:
        if fault := _key_fault(key, {"seed": 0, "scale": "", **config.papers}):
            refuse(f"{key}: {fault}")
        if not values:
            refuse(f"{key} has no values.")
    for (first, _), (second, _) in combinations(axes, 2):
        if is_within(first, second) or is_within(second, first):
            refuse(f"{first} and {second} set the same thing; vary one of them.")
    if (runs := math.prod(map(len, experiment.vary.values()))) > MOST_RUNS:
        refuse(f"it has {runs:,} runs, and the limit is {MOST_RUNS:,}.")
    return experiment


def _axes(vary: Tree, prefix: str = "") -> Iterator[tuple[str, list[Any]]]:
    for key, values in vary.items():
        if isinstance(values, dict) and values:
            yield from _axes(values, f"{prefix}{key}.")
        else:
            yield prefix + key, values if isinstance(values, list) else [] if values is None else [values]


def _key_fault(key: str, tree: Any) -> str:
    for name in key.split("."):
        if not isinstance(tree, dict):
            return f"unknown key: `{name}` is below a value that is no section."
        if name not in tree:
            return unknown_key(name, list(tree))
        tree = tree[name]
    return ""


def _as_given(value: Any, given: Any) -> Any:
    """The validated value, without the keys of a section that were not varied."""
    return (
        {key: _as_given(value[key], given[key]) for key in sorted(given)}
        if isinstance(given, dict)
        else value
    )
