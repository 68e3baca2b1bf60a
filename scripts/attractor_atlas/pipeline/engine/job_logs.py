"""Reading what a job printed."""

import re
from itertools import dropwhile
from pathlib import Path

RESTORED = "Restored from an earlier run with the same code and settings."
INTERRUPTED = "Interrupted."
NO_MESSAGE = "It ended without a message."
_PROGRESS_LINE = re.compile(r".*: \d+% \(\d+/\d+\), \S+ left")
_USERS_FRAME = re.compile(
    r'  File "(?!.*/(?:attractor_atlas|site-packages|python3[.\d]*)/)(/.*)", line (\d+)'
)


def messages(log: str) -> list[str]:
    """What a job printed, apart from its progress."""
    try:
        lines = Path(log).read_text("utf-8", "replace").splitlines()
    except OSError:
        return []
    return [line for line in lines if line.strip() and not _PROGRESS_LINE.fullmatch(line)]


def cause(log: str) -> str:
    """Why a job failed: its message, or the end of its traceback."""
    lines = messages(log)
    if starts := [number for number, line in enumerate(lines) if line.startswith("Traceback")]:
        trace = lines[starts[-1] + 1 :]
        lines = list(dropwhile(lambda line: line.startswith(" "), trace)) or lines[-1:]
        frames = filter(None, map(_USERS_FRAME.match, trace))
        lines += [f"In {frame[1]}, line {frame[2]}." for frame in frames][-1:]
    return "\n".join(lines) or NO_MESSAGE
