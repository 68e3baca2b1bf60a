"""Every use of Snakemake's `workflow` object, which Snakemake does not promise to keep as it is.

Nothing here is caught or has a fallback: if a release renames something, the build stops with that name.
"""

from pathlib import Path
from typing import Any

_DEFAULT_RATE = (100, 1)  # jobs per second


class Invocation:
    """What Snakemake was asked to do. Made while our Snakefile is being read."""

    def __init__(self, workflow: Any) -> None:
        self._workflow, self._modifier = workflow, workflow.modifier
        self.root = Path(str(workflow.current_basedir)).resolve()
        self.launch_directory = Path(workflow.rundir).resolve()
        self.is_module = not self._modifier.is_main_snakefile()
        self.is_included = not self.is_module and len(workflow.included_stack) > 1
        self.has_prefix = self._modifier.modify_path("results", "output") != "results"
        self.is_main_process = bool(workflow.is_main_process)  # and not a cluster's job
        self._deployment = {method.name for method in workflow.deployment_settings.deployment_method}
        self.uses_conda = "CONDA" in self._deployment

    @property
    def is_ours(self) -> bool:
        """Whether ours is the main Snakefile."""
        return not (self.is_module or self.is_included)

    def given_config(self) -> tuple[list[Path], dict[str, Any]]:
        """The files and flags apart. Snakemake's own reading of a file drops a repeated key in silence."""
        given = self._workflow.config_settings
        return list(map(Path, given.configfiles)), dict(given.config)

    def rule_name(self, name: str) -> str:
        """As `use rule * from atlas as …` has renamed it."""
        return str(self._modifier.modify_rulename(name))

    def log_handlers(self) -> list[Any]:
        """Those of the logger plugins."""
        return list(self._workflow.logger_manager.get_log_handlers())

    def default_cores(self, cores: int) -> int:
        """Returns the user's cores, or else sets these. In our profile they would beat the user's own."""
        given = self._workflow.resource_settings
        if self.is_ours and given.cores is None and given.nodes is None:
            given.cores = self._workflow.global_resources["_cores"] = cores
        return int(given.cores or cores)

    # Snakemake knows the following only once the Snakefile is read, and so in an input function.

    @property
    def targets(self) -> list[str]:
        """As they were typed."""
        return list(map(str, self._workflow.dag_settings.targets or ()))

    @property
    def is_forced(self) -> bool:
        """Whether any job is forced."""
        dag = self._workflow.dag_settings
        return bool(dag.forceall or dag.forcetargets or dag.forcerun)

    @property
    def is_build(self) -> bool:
        """False for --summary, --report, --delete-all-output and the like."""
        return self._workflow.executor_plugin is not None

    @property
    def runs_jobs(self) -> bool:
        """False for those, and for --dry-run and --touch."""
        return self.is_build and not (self._workflow.dryrun or self._workflow.touch)

    @property
    def runs_here(self) -> bool:
        """Whether every job runs on this machine, in this environment."""
        return self.runs_jobs and self._workflow.local_exec and not self._deployment

    def keep_off_cluster(self, rule: str) -> None:
        """As `localrules:` does."""
        self._workflow.localrules(self.rule_name(rule))

    def schedule_within(self, megabytes: int) -> None:
        """Gives the scheduler the memory, and lifts its default rate limit. What the user set is left.

        No flag turns that limit off. Under it Snakemake 9.27 polls once more per second for every job that
        has finished, and by the hundredth job that takes half a core.
        """
        if not {"mem", "mem_mb", "mem_mib"} & set(self._workflow.global_resources.keys()):
            self._workflow.register_resource("mem_mb", megabytes)
        scheduling = self._workflow.scheduling_settings
        if (rate := scheduling.max_jobs_per_timespan) and (rate.max_jobs, rate.timespan) == _DEFAULT_RATE:
            scheduling.max_jobs_per_timespan = None
