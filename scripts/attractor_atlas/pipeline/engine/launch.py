"""The calls that the Snakefile makes. What a user can mend stops it here, before any job."""

import gc
import shlex
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psutil

from attractor_atlas.pipeline.engine.atlas import Atlas
from attractor_atlas.pipeline.engine.fingerprint import PACKAGE_DIRECTORY, CodeIndex
from attractor_atlas.pipeline.engine.stale_locks import release_stale_locks
from attractor_atlas.pipeline.engine.targets import require_known_targets
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config


def open_atlas(workflow: Any) -> Atlas:
    """An atlas with validated settings and no paper yet."""
    gc.freeze()  # Snakemake's modules are here to stay; rescanning them slows every start
    root, given = Path(workflow.basedir).resolve(), workflow.config_settings
    with _plain_errors():
        files = [Path(file) for file in given.configfiles]
        config = load_config(root, Path.cwd().resolve(), files, dict(given.config))
    return Atlas(root, config, CodeIndex(Path(".snakemake/code-index.json")))


def finish_atlas(atlas: Atlas, workflow: Any) -> None:
    """Completes the plan, refuses one that cannot work, and stores the recipes."""
    with _plain_errors():
        atlas.complete()
        if workflow.remote_exec:  # a cluster job reads the Snakefile again
            return
        _require_memory(atlas)
        steps = atlas.steps + atlas.commands
        require_known_targets(
            {"all", *atlas.targets, *(name for step in steps for name in [step.rule, *step.files()])}
        )
    for step in steps:
        step.store_recipes()
    atlas.code.save()
    release_stale_locks(Path(".snakemake"))


def on_demand(files: list[str]) -> Callable[[Any], list[str]]:
    """An input function. Snakemake would inspect each path of a plain list, in every rule, at every start."""
    return lambda wildcards: files


def step_command(wildcards: Any, output: Any) -> str:
    """The command that runs a recipe with this interpreter and this copy of the package.

    Snakemake does not track a parameter that takes `output`, so moving either reruns nothing.
    """
    package, python = shlex.quote(str(PACKAGE_DIRECTORY.parent)), shlex.quote(sys.executable)
    return f"PYTHONPATH={package} {python} -P -m attractor_atlas.pipeline.engine.run_step"


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except AtlasError as error:
        sys.exit(str(error))


def _require_memory(atlas: Atlas) -> None:
    limit = atlas.config.memory_limit_gb or psutil.virtual_memory().total / 1e9
    for paper in atlas.papers:
        changed = set(atlas.config.changed(paper.key))
        for step in paper.steps:
            culprits = [f"{paper.key}.{key}" for key in sorted(changed & step.settings_behind)]
            culprits = [key for key in culprits if key in atlas.config.overridden] or culprits
            if culprits and step.gigabytes > limit and not step.runs_alone:
                raise AtlasError(
                    f"{step.rule} would need about {step.gigabytes:,.1f} GB of memory; the limit is"
                    f" {limit:.1f} GB. Reduce {', '.join(culprits)}, or set memory_limit_gb if the jobs"
                    " run on a larger machine."
                )


def stop_rate_limiting(workflow: Any) -> None:
    """Turns off the limit on jobs per second, which no flag can, unless they go to a cluster.

    Under it Snakemake 9.27 polls once more per second for every job that has finished, and by the
    hundredth job that takes half a core.
    """
    if not workflow.non_local_exec:
        workflow.scheduler.job_rate_limiter = None
