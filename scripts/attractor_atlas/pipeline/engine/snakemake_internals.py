"""Every use of what Snakemake does not promise to keep. If one changes, the build goes on without it.

tests/workflow/test_snakemake_internals.py then fails, with the name of the function.
"""

import inspect
import logging
import os
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, NamedTuple, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

TRACE = "ATTRACTOR_ATLAS_TRACE_INTERNALS"
"""An environment variable that makes each function here print whether it worked."""


class Request(NamedTuple):
    """What the user asked Snakemake for."""

    targets: list[str]
    also_named: list[str]
    """Rules and files named by flags such as --forcerun."""
    is_forced: bool


def _or_else(fallback: Callable[[], Any]) -> Callable[[Callable[P, T]], Callable[P, T]]:
    def guard(function: Callable[P, T]) -> Callable[P, T]:
        @wraps(function)
        def guarded(*arguments: P.args, **keywords: P.kwargs) -> T:
            try:
                result, state = function(*arguments, **keywords), "works"
            except Exception as error:
                result, state = fallback(), f"is broken: {error!r}"
            if os.environ.get(TRACE):
                print(f"snakemake_internals.{function.__name__} {state}", file=sys.stderr)
            return result

        return guarded

    return guard


def _callers_variable(function: str, name: str) -> Any:
    """Snakemake reads the Snakefile before it tells the workflow its targets or arguments."""
    frame = inspect.currentframe()
    while frame := frame and frame.f_back:
        if frame.f_code.co_name == function and name in frame.f_locals:
            return frame.f_locals[name]
    raise LookupError(f"no `{name}` in a calling `{function}`")


@_or_else(lambda: None)
def request() -> Request | None:
    """None if no DAG is built, as for --lint. Then every step is planned, and nothing is restored."""
    dag = _callers_variable("dag", "dag_settings")
    targets = [*map(str, dag.targets or ()), *(job.rulename for job in dag.target_jobs or ())]
    also_named = [str(name) for name in [*(dag.forcerun or ()), *(dag.until or ()), *(dag.omit_from or ())]]
    return Request(targets or ["all"], also_named, bool(dag.forceall or dag.forcetargets or dag.forcerun))


@_or_else(lambda: None)
def given_config(workflow: Any) -> tuple[list[Path], dict[str, Any]] | None:
    """The files and flags apart. Snakemake's own reading of a file drops a repeated key in silence."""
    return [Path(file) for file in workflow.config_settings.configfiles], dict(
        workflow.config_settings.config
    )


@_or_else(Path.cwd)
def launch_directory() -> Path:
    """Where the command was typed, whatever --directory says."""
    return Path(_callers_variable("_workflow", "self")._workdir_handler.olddir or Path.cwd())


@_or_else(lambda: "--mode" in sys.argv)
def is_cluster_job(workflow: Any) -> bool:
    """Such a job reads the Snakefile again."""
    return bool(workflow.remote_exec)


@_or_else(lambda: False)
def uses_conda(workflow: Any) -> bool:
    """Whether jobs run in the environment of envs/conda.yaml."""
    return "CONDA" in {method.name for method in workflow.deployment_settings.deployment_method}


@_or_else(lambda: False)
def runs_here(workflow: Any) -> bool:
    """Whether every job runs on this machine, in this environment. Known once the build starts."""
    return not (workflow.non_local_exec or workflow.deployment_settings.deployment_method)


@_or_else(lambda: None)
def heed_users_profile(workflow: Any) -> None:
    """Snakemake lets our `cores: all` beat the user's own profile, which knows the machine better."""
    if profiles := _callers_variable("args_to_api", "args").profile:
        from snakemake.cli import get_argument_parser

        if cores := get_argument_parser(profiles=profiles).parse_known_args()[0].cores:
            workflow.resource_settings.cores = workflow.global_resources["_cores"] = cores


@_or_else(lambda: None)
def stop_default_rate_limit(workflow: Any) -> None:
    """No flag can turn off the default limit on jobs per second. One that the user set is left on.

    Under it Snakemake 9.27 polls once more per second for every job that has finished, and by the
    hundredth job that takes half a core.
    """
    limit, _ = workflow.scheduling_settings.max_jobs_per_timespan, workflow.scheduler.job_rate_limiter
    if (limit.max_jobs, limit.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


@_or_else(lambda: None)
def keep_going(workflow: Any) -> None:
    """As --keep-going does, so that one failed run does not stop an experiment's others."""
    workflow.scheduler.keepgoing |= True


@_or_else(lambda: None)
def plain_log_handler(workflow: Any) -> "logging.StreamHandler[Any] | None":
    """Snakemake's handler of the console, unless the user has said how it should log."""
    output = workflow.output_settings
    if output.dryrun or output.verbose or output.quiet or output.printshellcmds or output.debug_dag:
        return None
    if output.log_handler_settings or workflow.remote_exec:
        return None
    handlers: list[Any] = logging.getLogger("snakemake.logging").handlers
    return next(handler for handler in handlers if handler.name == "DefaultStreamHandler")


class Event(NamedTuple):
    """A log record, in our own terms."""

    kind: str = ""
    """`planned`, `started`, `finished`, `failed`, `header`, `chatter`, or nothing for any other message."""
    job: int = 0
    rule: str = ""
    part: str = ""
    jobs_by_rule: dict[str, int] | None = None


_CHATTER = (
    "Select jobs",
    "Shutting down",
    "Removing output files",
    "Exiting because",
    "Complete log",
    "Elapsed",
    "Activating conda",
)


@_or_else(Event)
def read_event(record: Any) -> Event:
    """What a record of Snakemake's log says."""
    text = str(record.msg)
    match str(getattr(record, "event", "")):
        case "run_info":
            return Event("planned", jobs_by_rule=dict(record.stats))
        case "job_info":
            return Event("started", record.jobid, record.rule_name, record.wildcards.get("part", ""))
        case "job_finished":
            return Event("finished", record.job_id)
        case "job_error":
            return Event("failed", record.jobid, record.rule_name)
        case "workflow_started" | "resources_info":
            return Event("header")
        case "progress" | "job_started" | "shellcmd":
            return Event("chatter")
    if text.startswith(("Using shell", "Conda environments: ignored", "Assuming unrestricted")):
        return Event("header")
    is_failed_command = "CalledProcessError" in text and "job.py" in text
    return Event("chatter" if is_failed_command or text.startswith(_CHATTER) else "")
