"""The shell command that runs a recipe."""

import atexit
import shutil
import socket
import subprocess
import sys
import tempfile
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from attractor_atlas.pipeline.engine.steps import Step

_JOB = str(Path(__file__).with_name("job.py"))


@dataclass
class JobCommand:
    """How this build starts its jobs."""

    python: str
    restores: bool
    keeps: bool
    _warm: list[str] = field(default_factory=list)

    def words(self, step: Step, recipe_file: str) -> list[str]:
        """The command for one job of this step."""
        options = {"--restore": self.restores, "--keep": self.keeps}
        chosen = [option for option, is_on in options.items() if is_on and step.is_kept]
        return [self.python, "-P", _JOB, recipe_file, *chosen, *self._warm]

    def warm_up(self) -> None:
        """Starts the process that later jobs fork from. It ends with this one, and jobs can do without it."""
        if sys.platform != "linux":  # macOS's libraries do not survive a fork
            return
        folder = tempfile.mkdtemp(prefix="attractor-atlas-")  # which only this user can enter
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        lifeline, its_end = socket.socketpair()
        atexit.register(lifeline.close)
        with suppress(OSError), socket.socket(socket.AF_UNIX) as listener, its_end:
            listener.bind(f"{folder}/jobs")
            listener.listen(socket.SOMAXCONN)
            serve = [self.python, "-P", _JOB, "--serve"]
            subprocess.Popen(
                serve, stdin=listener.fileno(), stdout=its_end.fileno(), stderr=subprocess.DEVNULL
            )
            self._warm = [f"--warm={folder}/jobs"]
