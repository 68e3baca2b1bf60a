"""What follows a build: the page of a failed experiment, the counts of the outcomes, and what to open."""

import atexit
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import chdir, suppress
from pathlib import Path

from attractor_atlas.pipeline.engine.build import JOB_SCRIPT, Build
from attractor_atlas.pipeline.engine.job_logs import INTERRUPTED, cause
from attractor_atlas.pipeline.engine.receipts import read_receipt, remove_superseded
from attractor_atlas.pipeline.engine.steps import Step, with_upstream
from attractor_atlas.pipeline.errors import wrapped
from attractor_atlas.pipeline.judging import ONE_SEED, OWN_VERDICT
from attractor_atlas.reporting.console import Console, attach_console
from attractor_atlas.reporting.steps import ReportSteps


def follow(build: Build, reports: ReportSteps) -> None:
    """Shows the build's progress, and ends it. Snakemake runs no `onsuccess` or `onerror` of a module."""
    if build.invocation.is_main_process:
        console = attach_console(build, reports.all)
        atexit.register(_end, build, reports, console, Path.cwd(), time.time())


def _end(build: Build, reports: ReportSteps, console: Console | None, folder: Path, started: float) -> None:
    if not build.due:
        return
    with suppress(FileNotFoundError), chdir(folder):
        if not build.invocation.is_build:
            _remove_files_of_deleted_pages([page for page in reports.pages if page in build.due])
        elif build.invocation.runs_jobs:
            failed = [page for page in reports.experiment_pages if _has_failed_run(page, build, started)]
            words = [f"The page says which runs failed: {path}" for page in failed for path in _write(page)]
            for step in reports.records:
                if step in build.due and _has_failed_run(step, build, started):
                    _run(step)
            if console and console.succeeded:
                words += _last_words(build, console)
            sys.stderr.writelines(f"{wrapped(line)}\n" for line in words)


def _remove_files_of_deleted_pages(pages: Sequence[Step]) -> None:
    """--delete-all-output knows only a page's declared files, and not its data and pictures."""
    for page in pages:
        if not Path(page.outputs["page"]).exists():
            remove_superseded(Path(page.receipt_file("")), [])


def _has_failed_run(page: Step, build: Build, started: float) -> bool:
    logs = [
        Path(step.log_file.format(part=part))
        for step in (with_upstream(page.uses) if page in build.due else ())
        for part in build.due[step]
        if not _is_current(step, part)
    ]
    causes = {cause(str(log)) for log in logs if log.exists() and log.stat().st_mtime >= started - 1}
    return bool(causes) and INTERRUPTED not in causes


def _write(page: Step) -> Iterator[Path]:
    """Snakemake skips a job whose input failed, but an experiment's page is wanted most just then."""
    if _run(page):
        yield Path(page.outputs["page"]).resolve()


def _run(step: Step) -> bool:
    return subprocess.call([sys.executable, "-P", JOB_SCRIPT, step.recipe_folder("")]) == 0


def _is_current(step: Step, part: str = "") -> bool:
    recipe = step.recipes[part]
    return all(map(read_receipt(step.receipt_file(part), recipe.key).vouches_for, recipe.outputs.values()))


def _last_words(build: Build, console: Console) -> Iterator[str]:
    """Only of targets that were reached: --until and its kin leave files of other settings."""
    targets, asked = build.atlas.targets, build.invocation.targets
    steps = [step for name in console.reached for step in targets[name]]
    claims = [step.outputs["claims"] for step in steps if "claims" in step.outputs and _is_current(step)]
    if counts := _count_outcomes(list(dict.fromkeys(claims))):
        yield counts
    pages = [step.outputs["page"] for step in steps if "page" in step.outputs and _is_current(step)]
    if "figures/index.html" in pages:
        pages = [page for page in pages if page.count("/") != 2]
    pictures = [step.reported for step in steps if step.reported and _is_current(step)]
    for path in dict.fromkeys(pages or [*pictures, *(file for file in asked if file in console.made)]):
        yield f"Open {Path(path).resolve()}"


def _count_outcomes(paths: list[str]) -> str:
    if not paths:
        return ""
    import pyarrow.parquet as pq

    columns = ["id", "statement", "where", "outcome", "caveat"]
    rows = [
        row for path in paths for row in pq.ParquetFile(path).read(columns, use_threads=False).to_pylist()
    ]
    outcomes = {(row["id"], row["statement"]): row["outcome"] or "not judged" for row in rows if row["where"]}
    counts = ", ".join(f"{outcome}: {count}" for outcome, count in Counter(outcomes.values()).most_common())
    why = (
        " Statements are judged only where no setting but a chosen one is changed."
        if "not judged" in counts
        else ""
    )
    if any(OWN_VERDICT in row["caveat"] for row in rows):
        why += " Verdicts at your chosen values are this build's own, and not the report's."
    if once := len(
        {(row["id"], row["statement"]) for row in rows if row["outcome"] and ONE_SEED in row["caveat"]}
    ):
        why += f" {once} rest{'s' * (once == 1)} on one seed; `record_seed` adds more."
    return (
        f"Outcomes of {len(outcomes)} statement{'s' * (len(outcomes) > 1)}. {counts}.{why}" if counts else ""
    )
