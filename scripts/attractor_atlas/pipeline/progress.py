"""Progress of a long job, as whole lines, since jobs share a terminal and each keeps a log."""

import sys
import threading
from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

T = TypeVar("T")
_SECONDS_BETWEEN_LINES = 10

# Its own lock is a semaphore, whose leak Python reports after a job's last words where processes are spawned.
tqdm.set_lock(threading.RLock())


class _Lines:
    @staticmethod
    def write(text: str) -> None:
        if text.strip():
            print(text.strip(), file=sys.stderr, flush=True)


def progress(items: Iterable[T], description: str) -> Iterable[T]:
    """Yields the items, and says how far it is every few seconds."""
    return tqdm(
        items,
        description,
        file=_Lines(),
        leave=False,
        delay=_SECONDS_BETWEEN_LINES,
        mininterval=_SECONDS_BETWEEN_LINES,
        maxinterval=3 * _SECONDS_BETWEEN_LINES,
        bar_format="{desc}: {percentage:.0f}% ({n_fmt}/{total_fmt}), {remaining} left",
    )
