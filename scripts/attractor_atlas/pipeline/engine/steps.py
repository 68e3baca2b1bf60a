"""A step as Snakemake sees it: one rule, with a recipe for each of its jobs."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from attractor_atlas.pipeline.engine.receipts import RECEIPT
from attractor_atlas.pipeline.engine.recipe import Recipe

_LOCAL_SECONDS = 10
_SNAKEMAKE_MB = 250  # on a cluster, each job has a Snakemake of its own


class Plan(NamedTuple):
    """What a step does at the settings in force."""

    recipes: dict[str, Recipe]
    """By part; a step that is not a sweep has the one part ''."""
    settings_behind: set[str]
    """The dotted keys that it, or a step before it, reads."""


@dataclass(eq=False)
class Step:
    """One rule. In a sweep, paths hold the wildcard `{part}`. A step without outputs is a command."""

    kind: str
    """`simulate`, `analyse`, `plot`, `measure` or `report`."""
    rule: str
    place: str
    """Where its recipes, logs and timings go, below their folders."""
    outputs: dict[str, str]
    uses: Sequence["Step"]
    make_plan: Callable[[], Plan]
    """Called only if a target needs the step."""
    seconds: float = 2
    """Of one job at the published size. Long jobs start first, and go to the cluster."""
    gigabytes: float = 0.5
    is_kept: bool = False
    """Whether its results are kept, to be restored when their settings come back."""
    reported: str = ""
    """The output that `snakemake --report` shows, with the arguments in `report`."""
    report: dict[str, Any] = field(default_factory=dict)
    sources: Sequence[Path] = ()
    """Files that no job makes, such as captions."""
    labels: dict[str, str] = field(default_factory=dict)
    """What the console calls a part, if not by its own name."""
    seconds_after: float = 0
    """The longest chain of jobs that waits for this one."""
    only_restores: bool = False
    """Whether every job that is due has a kept result."""

    @cached_property
    def plan(self) -> Plan:
        """Its recipes, and the settings behind them."""
        return self.make_plan()

    @property
    def recipes(self) -> dict[str, Recipe]:
        """By part."""
        return self.plan.recipes

    def files(self, output: str | None = None) -> list[str]:
        """The paths of one output, or of all, over every part."""
        names = [output] if output else self.outputs
        return [recipe.outputs[name] for name in names for recipe in self.recipes.values()]

    def recipe_folder(self, part: str) -> str:
        """Named after its key, so that a dry run with other settings cannot disturb a running build."""
        return f"results/.recipes/{self.place.format(part=part)}/{self.recipes[part].key}"

    def receipt_file(self, part: str) -> str:
        """Where a job leaves its receipt."""
        return receipt_file(self.place.format(part=part))

    @property
    def log_file(self) -> str:
        """What the job printed."""
        return f"results/logs/{self.place}.log"

    def priority(self, part: str) -> float:
        """The head of the longest chain goes first, so that no core idles at the end.

        A sweep starts from its last point, usually the dearest, and other steps go between its jobs.
        Side by side, two of them would compile the same kernel and crowd each other out of the cache.
        """
        return round(self.seconds * (0.4 + 0.6 ** self._from_last[part]) + self.seconds_after, 2)

    @cached_property
    def _from_last(self) -> dict[str, int]:
        return {part: place for place, part in enumerate(reversed(self.recipes), 1)}

    @property
    def is_local(self) -> bool:
        """Whether a cluster's queue would take longer than the job."""
        return self.only_restores or (self.seconds < _LOCAL_SECONDS and self.gigabytes <= 2)

    @property
    def megabytes(self) -> int:
        """The memory to ask for."""
        return math.ceil(1000 * self.gigabytes) + _SNAKEMAKE_MB

    @property
    def minutes(self) -> int:
        """The time to ask a cluster for: generous, since nodes and settings vary."""
        return 30 + math.ceil(self.seconds / 3)


def receipt_file(place: str) -> str:
    """The path of the receipt of the job that is filed under `place`."""
    return f"results/.recipes/{place}/{RECEIPT}"


def files_of(steps: Iterable[Step]) -> list[str]:
    """All their outputs."""
    return [path for step in steps for path in step.files()]


def with_upstream(steps: Iterable[Step]) -> list[Step]:
    """These steps and all that they need, each after those that it uses."""
    found: dict[Step, None] = {}

    def visit(step: Step) -> None:
        if step not in found:
            for earlier in step.uses:
                visit(earlier)
            found[step] = None

    for step in steps:
        visit(step)
    return list(found)
