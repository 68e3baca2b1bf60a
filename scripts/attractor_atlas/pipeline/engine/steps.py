"""A step as Snakemake sees it: one rule, with a recipe for each of its jobs."""

import json
import math
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.fingerprint import digest
from attractor_atlas.pipeline.engine.recipe import Recipe

_LOCAL_SECONDS = 10


@dataclass
class Step:
    """One rule. In a sweep, paths hold the wildcard `{part}`."""

    rule: str
    place: str
    """Where its recipes, logs and timings go, below their folders."""
    outputs: dict[str, str]
    recipes: dict[str, Recipe]
    """By part; a step that is not a sweep has the one part ''."""
    input_files: list[str]
    settings_behind: set[str] = field(default_factory=set)
    """The keys that it, or a step before it, reads."""
    seconds: float = 2
    """Of one job at the published size. Long jobs start first, and go to the cluster."""
    gigabytes: float = 0.5
    runs_alone: bool = False
    reported: str = ""
    """The output that `snakemake --report` shows, with the arguments in `report`."""
    report: dict[str, Any] = field(default_factory=dict)
    seconds_after: float = 0
    """The longest chain of jobs that waits for this one."""

    def files(self, output: str | None = None) -> list[str]:
        """The paths of one output, or of all, over every part."""
        patterns = [self.outputs[output]] if output else self.output_files
        return [pattern.format(part=part) for pattern in patterns for part in self.recipes]

    @cached_property
    def recipe_files(self) -> dict[str, str]:
        """The path of each part's recipe."""
        return {
            part: f"results/.recipes/{self.place.format(part=part)}/{digest(vars(recipe))}.json"
            for part, recipe in self.recipes.items()
        }

    def recipe_file(self, wildcards: Any) -> str:
        """A Snakemake input function."""
        return self.recipe_files[wildcards.get("part", "")]

    def store_recipes(self) -> None:
        """Writes the recipes that are new, and leaves the age of the others alone."""
        for part, path in self.recipe_files.items():
            if not Path(path).exists():
                with replacing(path) as partial:
                    partial.write_text(json.dumps(vars(self.recipes[part]), indent=1))

    @property
    def output_files(self) -> list[str]:
        """The rule's outputs."""
        return list(self.outputs.values())

    @property
    def log_file(self) -> str:
        """What the job printed."""
        return f"results/logs/{self.place}.log"

    @property
    def timing_file(self) -> str:
        """Snakemake's record of the job's time and memory."""
        return f"results/logs/{self.place}.tsv"

    def priority(self, wildcards: Any) -> float:
        """The head of the longest chain goes first, so that no core idles at the end.

        A sweep starts from its last point, usually the dearest, and other steps go between its jobs.
        Side by side, two of them would compile the same kernel and crowd each other out of the cache.
        """
        place = list(reversed(self.recipes)).index(wildcards.get("part", ""))
        return round(self.seconds * (0.4 + 0.6 ** (place + 1)) + self.seconds_after, 2)

    @property
    def is_local(self) -> bool:
        """Whether a cluster's queue would take longer than the job."""
        return self.seconds < _LOCAL_SECONDS and self.gigabytes <= 2

    @property
    def megabytes(self) -> int:
        """The memory to ask for."""
        return math.ceil(1000 * self.gigabytes)

    @property
    def minutes(self) -> int:
        """The time to ask a cluster for: generous, since nodes and settings vary."""
        return 30 + math.ceil(self.seconds / 3)
