"""`--logger atlas`: hands Snakemake's events to the console of attractor-atlas.

Snakemake imports every plugin at each start, so this one imports nothing of ours. The workflow sets
`console`; until then, and in any other workflow, records are printed as Snakemake words them.
"""

import copy
import re
import sys
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

if TYPE_CHECKING:
    from attractor_atlas.reporting.console import Console

_NO_RULE = re.compile(r"No rule to produce (.*?)(?: \(if you use input functions.*)?$", re.DOTALL)
_ROUTINE_EVENTS = (
    *(LogEvent.WORKFLOW_STARTED, LogEvent.RESOURCES_INFO),
    *(LogEvent.PROGRESS, LogEvent.JOB_STARTED, LogEvent.SHELLCMD),
)
# These have no event of their own. One that Snakemake rewords costs a line of output, and nothing else.
_ROUTINE_WORDS = (
    *("Using shell", "Conda environments: ignored", "Assuming unrestricted", "Activating conda"),
    *("Select jobs", "Shutting down", "Removing output files", "Exiting because", "Complete log", "Elapsed"),
)


class LogHandler(LogHandlerBase):
    """Brief unless the user has said how Snakemake should log. Snakemake's own log file keeps everything."""

    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False
    console: "Console | None" = None

    @property
    def is_brief(self) -> bool:
        """Whether the console shows the jobs."""
        given = self.common_settings
        return not (given.dryrun or given.verbose or given.quiet or given.printshellcmds or given.debug_dag)

    def emit(self, record: Any) -> None:
        """Shows one record."""
        with suppress(BrokenPipeError):  # after `| head`
            if not (self.console and self.is_brief):
                stream = sys.stdout if self.common_settings.stdout else sys.stderr
                print(self._worded(record), file=stream, flush=True)
            elif not self._is_taken(record, self.console):
                self.console.say(self._worded(record), is_ours=False)

    def close(self) -> None:
        """After the last record."""
        if self.console:
            self.console.close()
        super().close()

    def _is_taken(self, record: Any, console: "Console") -> bool:
        match event := getattr(record, "event", None):
            case LogEvent.RUN_INFO:
                console.plan(dict(record.stats))
            case LogEvent.JOB_INFO:
                console.start(record.jobid, record.rule_name, _part(record), record.output, record.created)
            case LogEvent.JOB_FINISHED:
                console.finish(record.job_id, record.created)
            case LogEvent.JOB_ERROR:
                return console.fail(record.jobid, record.rule_msg or "", list(map(str, record.log)))
            case _:
                is_failed_step = "CalledProcessError" in record.msg and "engine/job.py" in record.msg
                return event in _ROUTINE_EVENTS or is_failed_step or record.msg.startswith(_ROUTINE_WORDS)
        return True

    def _worded(self, record: Any) -> str:
        event, console = getattr(record, "event", None), self.console
        if console and event == LogEvent.ERROR and (missing := _NO_RULE.search(record.msg)):
            return console.no_such_target(missing[1].strip())
        if console and event == LogEvent.JOB_INFO and console.is_step(record.rule_name):
            # A rule's message would hide its inputs and outputs, so it becomes the reason.
            record = copy.copy(record)
            if console.is_due(record.rule_name, _part(record)):
                record.reason = record.rule_msg.partition(": ")[2]
            record.rule_msg = None
        return self.format(record)


def _part(record: Any) -> str:
    return str(record.wildcards.get("part", ""))
