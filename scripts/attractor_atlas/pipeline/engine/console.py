"""What a build shows: one progress bar on a terminal, and otherwise a line for each job.

It filters Snakemake's own handler, so Snakemake's log file keeps everything. A logger plugin would have to
be installed and named by a flag, and the rich one draws a bar for each rule and knows no time left.
"""

import logging
import textwrap
import threading
import time
from collections.abc import Mapping
from typing import Any, TextIO

from tqdm import tqdm

from attractor_atlas.pipeline.engine.job_logs import RESTORED, cause, messages
from attractor_atlas.pipeline.engine.snakemake_internals import Event, read_event
from attractor_atlas.pipeline.engine.steps import Step

LONGEST_LINE = 200


class Console(logging.Filter):
    """`feeds` names, for each rule, the figures that need it."""

    def __init__(
        self,
        stream: TextIO,
        steps: Mapping[str, Step],
        feeds: Mapping[str, str],
        *,
        is_quick: bool,
        is_due: bool,
    ) -> None:
        super().__init__()
        self._stream, self._steps, self._feeds = stream, steps, feeds
        self._is_quick, self._is_due = is_quick, is_due
        self._running: dict[int, tuple[Step, str, float]] = {}
        self._done = self._total = 0
        self._bar: Any = None
        self._lock = threading.RLock()

    def filter(self, record: logging.LogRecord) -> bool:
        """Whether Snakemake should print the record itself."""
        event = read_event(record)
        with self._lock:
            if event.kind == "planned":
                self._begin(event.jobs_by_rule or {})
            elif event.kind == "started" and event.rule in self._steps:
                self._running[event.job] = self._steps[event.rule], event.part, time.monotonic()
            elif event.kind in ("finished", "failed") and event.job in self._running:
                self._end(event)
            elif not event.kind and self._bar:
                self._bar.clear()  # the next refresh draws it below the message
            self._describe()
        return not event.kind or (event.kind == "header" and not self._is_due)

    def say(self, text: str) -> None:
        """Prints above the bar."""
        with self._lock:
            if self._bar:
                self._bar.clear()
            print(wrapped(text), file=self._stream, flush=True)

    def close(self) -> None:
        """Takes the bar away."""
        with self._lock:
            if self._bar:
                self._bar.close()
            self._bar = None

    def _begin(self, jobs_by_rule: dict[str, int]) -> None:
        jobs = {self._steps[rule]: count for rule, count in jobs_by_rule.items() if rule in self._steps}
        self._total = sum(jobs.values())
        if self._stream.isatty() and jobs:
            self._bar = tqdm(
                total=sum(count * self._weight(step) for step, count in jobs.items()),
                file=self._stream,
                leave=False,
                dynamic_ncols=True,
                smoothing=0,
                miniters=0,
                bar_format="{percentage:3.0f}% |{bar:20}| {elapsed}, {remaining} left, {desc}",
            )
            threading.Thread(target=self._tick, daemon=True).start()

    def _weight(self, step: Step) -> float:
        """About the seconds of one job. A step's estimate is a generous one, for its dearest job."""
        if step.only_restores:
            return 0.1
        return 1 if self._is_quick else max(step.seconds - 2, 0.5) / (2 if len(step.recipes) > 1 else 1)

    def _tick(self) -> None:
        while self._bar:
            with self._lock:
                self._describe()
            time.sleep(1)

    def _describe(self) -> None:
        if self._bar:
            running = ", ".join(_name(step, part) for step, part, _ in self._running.values())
            self._bar.set_description_str(f"{self._done}/{self._total} jobs: {running}")

    def _end(self, event: Event) -> None:
        step, part, started = self._running.pop(event.job)
        log = step.log_file.format(part=part)
        printed = messages(log)
        self._done += 1
        if self._bar:
            self._bar.update(self._weight(step))
        if event.kind == "failed":
            subject = f"{self._feeds[step.rule]}, in " if step.rule in self._feeds else ""
            self.say(
                f"FAILED: {subject}{_name(step, part)}\n{textwrap.indent(cause(log), '  ')}\n  Log: {log}"
            )
            return
        if not self._bar:
            how = "restored" if RESTORED in printed else f"{time.monotonic() - started:.1f} s"
            self.say(f"[{self._done}/{self._total}] {_name(step, part)}: {how}")
        for line in printed:
            if line != RESTORED:
                self.say(line)


def wrapped(text: str) -> str:
    """With no line longer than a log should have."""
    wrapper = textwrap.TextWrapper(LONGEST_LINE, subsequent_indent="    ", break_on_hyphens=False)
    return "\n".join(wrapper.fill(line) for line in text.splitlines())


def _name(step: Step, part: str) -> str:
    return f"{step.rule.rpartition('__')[2]} {step.labels.get(part, part)}".strip()
