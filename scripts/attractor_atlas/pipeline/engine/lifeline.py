"""A file that a build holds locked while it lives. Unlike a lock file, an `flock` dies with its process.

It lets a job end with its build, and the same command finish a build that was killed. It also holds the
settings files as the build read them, for a cluster's jobs. Only the build's own host ever tests the lock,
since some shared file systems grant it to every host at once.
"""

import atexit
import fcntl
import json
import os
import socket
import threading
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

_VARIABLE = "ATTRACTOR_ATLAS_BUILD"
_SECONDS_TO_LOCK = 3600  # by then a live build has planned its jobs, and holds Snakemake's locks


def hold(state: Path, notes: dict[str, Any]) -> None:
    """Starts this build's lifeline in Snakemake's folder `state`, with `notes` for its jobs."""
    path = _locked_file(state)
    path.write_text(json.dumps(notes))
    os.environ[_VARIABLE] = str(path)


def notes_of_build() -> dict[str, Any]:
    """What the build that started this process left for it, if it can still be read."""
    with suppress(KeyError, OSError, ValueError):
        return dict(json.loads(Path(os.environ[_VARIABLE]).read_bytes()))
    return {}


def end_with_build() -> None:
    """Ends this process as soon as its build has died, so that it cannot overwrite a later build's files."""

    def wait(descriptor: int) -> None:
        with suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_SH)
            os._exit(1)

    with suppress(KeyError, OSError):
        if _is_of_this_host(path := Path(os.environ[_VARIABLE])):
            threading.Thread(target=wait, args=[os.open(path, os.O_RDONLY)], daemon=True).start()


@cache
def _locked_file(state: Path) -> Path:
    (folder := state / "builds").mkdir(parents=True, exist_ok=True)
    _release_locks_of_dead_builds(folder, state / "locks")
    path = folder / f"{os.getpid()}-{os.urandom(4).hex()}@{socket.gethostname()}"
    unlisted = state / f".{path.name}"  # until it is locked, or another build would think it dead
    with suppress(OSError):  # where nothing can be locked, no build counts as dead
        fcntl.flock(os.open(unlisted, os.O_CREAT | os.O_RDWR, 0o666), fcntl.LOCK_EX)
    unlisted.rename(path)
    atexit.register(path.unlink, missing_ok=True)
    return path


def _release_locks_of_dead_builds(folder: Path, locks: Path) -> None:
    builds = list(folder.iterdir())
    if builds and all(map(_is_dead, builds)):
        for inputs in locks.glob("*.input.lock"):
            with suppress(OSError):
                if b"results/.recipes/" in inputs.read_bytes():  # and so not another workflow's
                    inputs.with_name(inputs.name.replace("input", "output")).unlink(missing_ok=True)
                    inputs.unlink()
    if not any(locks.glob("*")):  # until then they are the evidence that a lock is stale
        for build in builds:
            with suppress(OSError):
                is_old = time.time() - build.stat().st_mtime > _SECONDS_TO_LOCK
                if _is_dead(build) or (is_old and not _is_of_this_host(build)):
                    build.unlink()


def _is_dead(build: Path) -> bool:
    with suppress(OSError), build.open() as file:
        if _is_of_this_host(build):
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
            return True
    return False


def _is_of_this_host(build: Path) -> bool:
    return build.name.partition("@")[2] == socket.gethostname()
