"""Lets the same command finish a build that was killed."""

import fcntl
import os
from contextlib import suppress
from pathlib import Path


def release_stale_locks(state: Path) -> None:
    """Removes Snakemake's locks if no other build is alive in this directory.

    Every build holds a shared `flock` until it exits. Unlike a lock file, that dies with its process.
    """
    state.mkdir(exist_ok=True)
    alive = os.open(state / "alive", os.O_CREAT | os.O_RDWR, 0o666)
    with suppress(OSError):  # another build is alive, or the file system cannot tell
        fcntl.flock(alive, fcntl.LOCK_EX | fcntl.LOCK_NB)
        for lock in state.glob("locks/*"):
            lock.unlink()
    with suppress(OSError):
        fcntl.flock(alive, fcntl.LOCK_SH)
