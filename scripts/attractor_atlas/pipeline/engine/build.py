"""What the rules ask of the engine. Every step is a rule, and is planned only when Snakemake needs it."""

import atexit
import sys
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.declarations.atlas import Atlas
from attractor_atlas.pipeline.engine import freshness, kept, limits, warm_start
from attractor_atlas.pipeline.engine.experiment_steps import ExperimentSteps
from attractor_atlas.pipeline.engine.snakemake_internals import Invocation
from attractor_atlas.pipeline.engine.steps import Step, files_of, with_upstream
from attractor_atlas.pipeline.errors import AtlasError, nearest, plain_errors
from attractor_atlas.pipeline.settings.experiments import read_experiments
from attractor_atlas.pipeline.settings.recording import Recording

JOB_SCRIPT = str(Path(__file__).with_name("job.py"))
_JOBS_WORTH_WARMING = 6
_TAKEN = {*dir(list), *dir(dict), "recipe", "sources"}

OfJob = Callable[..., Any]
"""A function of a job's wildcards, which Snakemake calls."""


class Build:
    """One invocation of Snakemake."""

    def __init__(self, atlas: Atlas, invocation: Invocation) -> None:
        self.atlas, self.invocation, self.config = atlas, invocation, atlas.planner.config
        self.cores = invocation.default_cores(limits.available_cores())
        self.due: dict[Step, dict[str, str]] = {}
        """For each step that has been planned, why each of its parts is due."""
        self.echoes = True
        """Whether jobs print their own messages, as they must with no console to read their logs."""
        self._experiments, self._is_started, self._is_warm = read_experiments(self.config), False, False

    @cached_property
    def experiments(self) -> list[ExperimentSteps]:
        """Known once the papers are declared."""
        return [ExperimentSteps(experiment, self.atlas) for experiment in self._experiments.values()]

    @cached_property
    def recordings(self) -> list[ExperimentSteps]:
        """The experiment behind each paper's records."""
        return [ExperimentSteps(Recording.of(paper.key), self.atlas) for paper in self.atlas.papers]

    def steps(self, kind: str = "") -> list[Step]:
        """The papers' steps and the experiments', of one kind or of all."""
        owners: list[Any] = [*self.atlas.papers, *self.experiments, *self.recordings]
        return [step for owner in owners for step in owner.steps if kind in ("", step.kind)]

    def recipe(self, step: Step) -> OfJob:
        """The input that stands for a job's code and settings, and is newer than outputs that are due."""
        return lambda wildcards: step.recipe_folder(self._part(step, wildcards))

    def tables(self, step: Step) -> OfJob:
        """The results that a job reads, by the names that its `run` function gives them."""

        def by_name(wildcards: Any) -> dict[str, list[str]]:
            part = self._part(step, wildcards)
            return _named(step.recipes[part].inputs)

        return by_name

    def sources(self, step: Step) -> OfJob:
        """The files that a job reads and no job makes."""
        return lambda wildcards: list(map(str, step.sources))

    def outputs(self, step: Step) -> dict[str, str]:
        """By name."""
        return _named(step.outputs)

    def target(self, name: str) -> OfJob:
        """A named target's files. Each costs Snakemake a search, so those that it reaches are left out."""

        @plain_errors()
        def files(wildcards: Any) -> list[str]:
            self._prepare(steps := self.atlas.targets[name])
            read = {path for step in steps for recipe in step.recipes.values() for path in recipe.input_files}
            return [path for path in files_of(steps) if path not in read]

        return files

    def priority(self, step: Step) -> OfJob:
        """See `Step.priority`."""
        return lambda wildcards: step.priority(wildcards.get("part", ""))

    def resources(self, step: Step) -> dict[str, Any]:
        """An experiment's memory is known only once its runs are planned."""
        return {"mem_mb": lambda wildcards: step.megabytes, "runtime": step.minutes}

    def params(self, step: Step) -> dict[str, OfJob]:
        """Snakemake does not track a parameter that takes `output`, so none of these makes a job due."""

        def flags(wildcards: Any, output: Any) -> list[str]:
            log = step.log_file.format(part=wildcards.get("part", ""))
            chosen = {"--restore": not self.invocation.is_forced, "--keep": self.config.kept_results_gb > 0}
            return [flag for flag in chosen if chosen[flag] and step.is_kept] + ["--echo", log] * self.echoes

        def why(wildcards: Any, output: Any) -> str:
            return self.due.get(step, {}).get(wildcards.get("part", ""), "Snakemake asks for it")

        python = "python" if self.invocation.uses_conda else sys.executable
        return {"job": lambda wildcards, output: [python, "-P", JOB_SCRIPT], "flags": flags, "why": why}

    @plain_errors()
    def _part(self, step: Step, wildcards: Any) -> str:
        if step not in self.due:
            self._prepare([step])
        if (part := wildcards.get("part", "")) not in step.recipes:
            hint = nearest(part, step.recipes)
            raise AtlasError(f"At these settings {step.rule} has no point `{part}`.{hint}")
        if not (self.invocation.is_main_process or Path(step.recipe_folder(part)).exists()):
            raise AtlasError(f"The code of {step.rule} changed in the queue. Run the same command again.")
        return str(part)

    def _prepare(self, wanted: list[Step]) -> None:
        """Refuses a plan that cannot work, and only then writes: the recipes."""
        if not self.invocation.is_main_process:
            return
        steps = [step for step in with_upstream(wanted) if step not in self.due]
        code, parts = self.atlas.planner.code, {step: list(step.recipes) for step in steps}
        limits.require_memory(steps, self.config)
        if not self._is_started:
            self._start()
        for step in reversed(steps):
            for earlier in step.uses:
                earlier.seconds_after = max(earlier.seconds_after, step.seconds + step.seconds_after)
            reasons = {part: freshness.store_recipe(step, part, code) for part in parts[step]}
            due = self.due[step] = {part: reason for part, reason in reasons.items() if reason}
            if due and step.is_kept and not self.invocation.is_forced:
                step.only_restores = all(kept.earlier_files(step.recipes[part]) for part in due)
            if step.is_local:
                self.invocation.keep_off_cluster(step.rule)
        code.save()
        if not self._is_warm and self.invocation.runs_here and self.jobs_due >= _JOBS_WORTH_WARMING:
            self._is_warm = True
            warm_start.start(JOB_SCRIPT)

    @property
    def jobs_due(self) -> int:
        """Among those planned so far."""
        return sum(map(len, self.due.values()))

    def _start(self) -> None:
        """Snakemake runs no `onstart` or `onsuccess` of a module, and ours would replace a user's own."""
        self._is_started, folder = True, Path.cwd()
        if self.invocation.is_ours and self.invocation.runs_here:
            limit = self.config.memory_limit_gb or limits.available_memory() / 1e9
            self.invocation.schedule_within(max(round(1000 * limit), 1))
        if self.invocation.runs_jobs:
            atexit.register(lambda: self.jobs_due and kept.trim(self.config.kept_results_gb, folder))


def _named(files: dict[str, Any]) -> dict[str, Any]:
    """Snakemake keeps the names of a list's and a mapping's methods for itself."""
    return {name + "_" * (name in _TAKEN or name.startswith("size")): paths for name, paths in files.items()}
