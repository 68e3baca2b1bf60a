"""One invocation of Snakemake: the steps that its targets need, and what happens around them."""

import re
import shlex
import subprocess
import sys
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import freshness, kept
from attractor_atlas.pipeline.engine import snakemake_internals as internals
from attractor_atlas.pipeline.engine.atlas import Atlas
from attractor_atlas.pipeline.engine.console import Console, wrapped
from attractor_atlas.pipeline.engine.ending import last_words
from attractor_atlas.pipeline.engine.experiment_steps import plan_experiment, rule_prefix
from attractor_atlas.pipeline.engine.job_command import JobCommand
from attractor_atlas.pipeline.engine.memory import require_memory
from attractor_atlas.pipeline.engine.stale_locks import release_stale_locks
from attractor_atlas.pipeline.engine.steps import Step, files_of, with_upstream
from attractor_atlas.pipeline.engine.targets import steps_for
from attractor_atlas.pipeline.settings.experiments import read_experiments

_JOBS_WORTH_WARMING = 6

InputFunction = Callable[[Any], Any]


class Build:
    """`steps` become rules, and `targets` the rules that only name files."""

    def __init__(self, atlas: Atlas, workflow: Any) -> None:
        self._atlas, self._workflow, self._request = atlas, workflow, internals.request()
        self._words = [*self._request.targets, *self._request.also_named] if self._request else []
        self._experiments = read_experiments(atlas.config)
        self._experiment_pages: dict[str, Step] = {}
        self._console: Console | None = None
        self._due: dict[Step, int] = {}  # how many of its jobs; empty until `prepare`
        self._command = JobCommand(
            python="python" if internals.uses_conda(workflow) else sys.executable,
            restores=self._request is not None and not self._request.is_forced,
            keeps=atlas.config.kept_results_gb > 0,
        )
        atlas.complete(self._listed_experiments)
        self.steps = self._choose_steps()
        for step in reversed(self.steps):
            for earlier in step.uses:
                earlier.seconds_after = max(earlier.seconds_after, step.seconds + step.seconds_after)
        self.targets = [name for name in atlas.targets if not self._request or name in self._words]

    def prepare(self) -> None:
        """Refuses a plan that cannot work, and only then writes: the recipes."""
        if self._request:
            require_memory(self.steps, self._atlas.config)
        for step in self.steps:
            due = [recipe for part, recipe in step.recipes.items() if freshness.store_recipe(step, part)]
            self._due[step] = len(due)
            is_restorable = self._command.restores and step.is_kept and bool(due)
            step.only_restores = is_restorable and all(map(kept.earlier_files, due))
        self._atlas.planner.code.save()
        release_stale_locks(Path(".snakemake"))
        if handler := internals.plain_log_handler(self._workflow):
            steps, is_quick = {step.rule: step for step in self.steps}, self._atlas.config.scale == "quick"
            is_due = bool(any(self._due.values()) or (self._request and self._request.is_forced))
            self._console = Console(handler.stream, steps, self._feeds(), is_quick=is_quick, is_due=is_due)
            handler.addFilter(self._console)

    def inputs(self, step: Step) -> InputFunction:
        """An input function. Snakemake would inspect each path of a plain list at every start."""
        return lambda wildcards: [step.recipe_file(_part(wildcards)), *step.input_files(_part(wildcards))]

    def target_inputs(self, target: str) -> InputFunction:
        """An input function for a named target."""
        return lambda wildcards: self.target_files(target)

    def target_files(self, target: str) -> list[str]:
        """Each input costs Snakemake a search, so a current file is left to the job that reads it."""
        steps = self._atlas.targets[target]
        read = {path for step in steps for part in step.recipes for path in step.input_files(part)}
        spare = read.intersection(files_of(step for step in steps if self._due.get(step) == 0))
        return [path for path in files_of(steps) if path not in spare]

    def priority(self, step: Step) -> InputFunction:
        """A function of the wildcards."""
        return lambda wildcards: step.priority(_part(wildcards))

    def command(self, step: Step) -> Callable[[Any, Any], str]:
        """Snakemake does not track a parameter that takes `output`, so a moved interpreter reruns nothing."""

        def line(wildcards: Any, output: Any) -> str:
            part = _part(wildcards)
            job = shlex.join(self._command.words(step, step.recipe_file(part)))
            echo = " > /dev/null" if self._console else ""  # our console prints from the log
            return f"{job} 2>&1 | tee {shlex.quote(step.log_file.format(part=part))}{echo}"

        return line

    def start(self) -> None:
        """Before the first job. Not called in a dry run, or with nothing to do."""
        for step in self.steps:
            freshness.remove_dropped_parts(step)
        if self._experiment_pages:
            internals.keep_going(self._workflow)
        if internals.runs_here(self._workflow):
            internals.stop_default_rate_limit(self._workflow)
            if sum(self._due.values()) >= _JOBS_WORTH_WARMING:
                self._command.warm_up()

    def finish(self, succeeded: bool) -> None:
        """After the last job."""
        if self._console:
            self._console.close()
        kept.trim(self._atlas.config.kept_results_gb)
        if succeeded:
            asked = self._request.targets if self._request and self._console else []
            named = [step for target in asked for step in self._named().get(target, [])]
            words = list(last_words(named, [target for target in asked if Path(target).is_file()]))
        else:
            words = [f"The page says which runs failed: {page}" for page in self._write_failed_pages()]
        for line in words:
            print(wrapped(line), file=sys.stderr)

    def _named(self) -> dict[str, list[Step]]:
        return {"all": self._atlas.targets["figures/all"], **self._atlas.targets}

    def _choose_steps(self) -> list[Step]:
        atlas, request = self._atlas, self._request
        for name, experiment in self._experiments.items():
            own = re.compile(rf"(.*/)?experiments/{re.escape(name)}(/|$)|{re.escape(rule_prefix(name))}")
            if request is None or any(map(own.match, self._words)):
                self._experiment_pages[name] = plan_experiment(experiment, atlas)
        for name, page in self._experiment_pages.items():
            atlas.targets[f"experiments/{name}"] = with_upstream([page])
            atlas.steps += atlas.targets[f"experiments/{name}"]
        if request is None:
            return with_upstream(atlas.steps)
        named = {**{f"experiments/{name}": [] for name in self._experiments}, **self._named()}
        return with_upstream(step for word in self._words for step in steps_for(word, named, atlas.steps))

    def _listed_experiments(self) -> list[dict[str, Any]]:
        built = {page.parent.name for page in Path().glob("figures/experiments/*/index.html")}
        built.update(self._experiment_pages if self._request else ())
        known = {name: {"figures": at.figures, "vary": at.vary} for name, at in self._experiments.items()}
        return [{"name": at, "is_built": at in built, **known.get(at, {})} for at in sorted({*built, *known})]

    def _feeds(self) -> dict[str, str]:
        figures = defaultdict(list)
        for paper in self._atlas.papers:
            for exhibit in paper.exhibits:
                for step in with_upstream([exhibit.drawing]):
                    figures[step.rule].append(f"{paper.key}/{exhibit.name}")
        return {
            prefix + rule: ", ".join(names) + where
            for prefix, where in [
                ("", ""),
                *((rule_prefix(at), f" of `{at}`") for at in self._experiment_pages),
            ]
            for rule, names in figures.items()
        }

    def _write_failed_pages(self) -> list[Path]:
        """Snakemake skips a job whose input failed, but an experiment's page is wanted most just then."""
        pages = []
        for step in self._experiment_pages.values():
            command = JobCommand(sys.executable, restores=False, keeps=False).words(
                step, step.recipe_file("")
            )
            is_whole = all(Path(path).exists() for path in step.input_files(""))
            if not is_whole and subprocess.run(command, check=False).returncode == 0:
                pages.append(Path(step.outputs["page"]).resolve())
        return pages


def _part(wildcards: Any) -> str:
    return wildcards.get("part", "")
