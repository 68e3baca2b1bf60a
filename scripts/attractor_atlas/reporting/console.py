"""What a build shows: one progress bar on a terminal, and otherwise a line for each job."""

import re
import sys
import textwrap
import threading
import time
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from attractor_atlas.pipeline.engine.build import Build
from attractor_atlas.pipeline.engine.job_logs import INTERRUPTED, NO_MESSAGE, RESTORED, cause, messages
from attractor_atlas.pipeline.engine.steps import Step, with_upstream
from attractor_atlas.pipeline.errors import nearest, wrapped

_EXCEEDED = {
    "runtime=MINUTES": "TIMEOUT|TIME LIMIT",
    "mem_mb=MEGABYTES": "OUT_OF_MEMORY|memory limit|oom.kill",
}


class _Job(NamedTuple):
    rule: str
    part: str
    outputs: list[str]
    started: float


def attach_console(build: Build, reports: Sequence[Step]) -> "Console | None":
    """Gives a console to our logger plugin, if the user has left that on."""
    for handler in build.invocation.log_handlers():
        if getattr(handler, "console", True) is None:
            handler.console = Console(build, reports)
            build.echoes = not handler.is_brief
            return handler.console
    return None


class Console:
    """`snakemake_logger_plugin_atlas` tells it of each event. Rules that are not steps are the user's own."""

    def __init__(self, build: Build, reports: Sequence[Step]) -> None:
        self._build, rule_name = build, build.invocation.rule_name
        self._steps = {rule_name(step.rule): step for step in [*build.steps(), *reports]}
        self._targets = {rule_name(name): name for name in build.atlas.targets}
        self._running: dict[int, _Job] = {}
        self._done = self._total = 0
        self._bar: Any = None
        self._lock = threading.RLock()
        self.reached: list[str] = []
        """The named targets whose jobs are done."""
        self.made: set[str] = set()

    @property
    def succeeded(self) -> bool:
        """Whether every planned job is done."""
        return self._done == self._total

    def is_step(self, rule: str) -> bool:
        """Whether the rule is one of ours that runs a recipe."""
        return rule in self._steps

    def is_due(self, rule: str, part: str) -> bool:
        """Whether we, and not only Snakemake, have a reason to run this job."""
        return part in self._build.due.get(self._steps[rule], {})

    def no_such_target(self, target: str) -> str:
        """The message for a mistyped target."""
        outputs = [path for step in self._steps.values() for path in step.outputs.values() if "{" not in path]
        hint = nearest(target, [*self._targets, *self._steps, *outputs])
        return f"There is no target `{target}`.{hint} `attractor-atlas list` shows the figures."

    def plan(self, jobs_by_rule: dict[str, int]) -> None:
        """Before the first job."""
        jobs = {rule: count for rule, count in jobs_by_rule.items() if rule not in {"total", *self._targets}}
        self._total = sum(jobs.values())
        if sys.stderr.isatty() and jobs:
            from tqdm import tqdm

            tqdm.set_lock(threading.RLock())  # its own is one between processes
            self._bar = tqdm(
                total=sum(count * self._weight(rule) for rule, count in jobs.items()),
                leave=False,
                dynamic_ncols=True,
                smoothing=0,
                miniters=0,
                bar_format="{percentage:3.0f}% |{bar:20}| {elapsed}, {remaining} left, {desc}",
            )
            threading.Thread(target=self._tick, daemon=True).start()

    def start(self, number: int, rule: str, part: str, outputs: list[str], moment: float) -> None:
        """A job has started, perhaps for the second time."""
        with self._lock:
            self._running[number] = _Job(rule, part, outputs, moment)
            self._describe()

    def finish(self, number: int, moment: float) -> None:
        """A job is done."""
        with self._lock:
            if not (job := self._running.pop(number, None)):
                return
            if job.rule in self._targets:
                self.reached.append(self._targets[job.rule])
                return
            printed = messages(self._log(job)) if job.rule in self._steps else []
            self.made.update(job.outputs)
            self._done += 1
            self._total = max(self._total, self._done)  # a user's checkpoint adds jobs
            if self._bar:
                self._bar.update(min(self._weight(job.rule), self._bar.total - self._bar.n))
            else:
                how = "restored" if RESTORED in printed else f"{moment - job.started:.1f} s"
                self.say(f"[{self._done}/{self._total}] {self._name(job)}: {how}")
            for line in printed:
                if line != RESTORED:
                    self.say(line)
            self._describe()

    def fail(self, number: int, executors_words: str, logs: list[str]) -> bool:
        """A job has failed. Returns whether that is now said, which for a user's rule it is not."""
        with self._lock:
            job = self._running.pop(number, None)
            if not (job and job.rule in self._steps):
                return False
            if (why := cause(self._log(job))).endswith(INTERRUPTED):
                self.say(f"Interrupted: {self._name(job)}")
                return True
            if why == NO_MESSAGE:
                why = _ended_from_outside(job.rule, executors_words, logs) or why
            subject = f"{figures}, in " if (figures := self._figures_of(self._steps[job.rule])) else ""
            details = textwrap.indent(f"{why}\nLog: {self._log(job)}", "  ")
            self.say(f"FAILED: {subject}{self._name(job)}\n{details}")
            return True

    def say(self, text: str, is_ours: bool = True) -> None:
        """Prints above the bar."""
        with self._lock:
            if self._bar:
                self._bar.clear()
            print(wrapped(text) if is_ours else text, file=sys.stderr, flush=True)

    def close(self) -> None:
        """Takes the bar away."""
        with self._lock:
            if self._bar:
                self._bar.close()
            self._bar = None

    def _weight(self, rule: str) -> float:
        """About the seconds of one job. A step's estimate is a generous one, for its dearest job."""
        if not (step := self._steps.get(rule)):
            return 1
        if step.only_restores:
            return 0.1
        if self._build.config.scale == "quick":
            return 1
        return max(step.seconds - 2, 0.5) / (2 if len(step.recipes) > 1 else 1)

    def _tick(self) -> None:
        while self._bar:
            with self._lock:
                self._describe()
            time.sleep(1)

    def _describe(self) -> None:
        if self._bar:
            running = ", ".join(map(self._name, self._running.values()))
            self._bar.set_description_str(f"{self._done}/{self._total} jobs: {running}")

    def _log(self, job: _Job) -> str:
        return self._steps[job.rule].log_file.format(part=job.part)

    def _name(self, job: _Job) -> str:
        if not (step := self._steps.get(job.rule)):
            return job.rule
        return f"{step.rule.rpartition('__')[2]} {step.labels.get(job.part, job.part)}".strip()

    def _figures_of(self, step: Step) -> str:
        """The figures that need a step, and the experiment that it belongs to."""
        figures = defaultdict(list)
        for paper in self._build.atlas.papers:
            for exhibit in paper.exhibits:
                for needed in with_upstream([exhibit.drawing]):
                    figures[needed.rule].append(f"{paper.key}/{exhibit.name}")
        for filed in [*self._build.experiments, *self._build.recordings]:
            if step in filed.steps:
                names = figures[step.rule.removeprefix(filed.rule_prefix)]
                return f"{', '.join(names)} of `{filed.experiment.name}`"
        return ", ".join(figures[step.rule])


def _ended_from_outside(rule: str, executors_words: str, logs: list[str]) -> str:
    """What a cluster says of a job that it ended, and what to ask for."""
    slurms = [line for log in logs for line in messages(log) if line.startswith("slurmstepd")]
    said = "\n".join([executors_words.partition("For further error details")[0], *slurms[:1]]).strip()
    exceeded = [name for name, signs in _EXCEEDED.items() if re.search(signs, " ".join([said, *slurms]))]
    return said + "".join(f"\nAsk for more with --set-resources {rule}:{name}." for name in exceeded)
