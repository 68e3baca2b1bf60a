"""Reading what a job printed."""

import re
from pathlib import Path

RESTORED = "Restored from an earlier run with the same code and settings."
_PROGRESS_LINE = re.compile(r".*: \d+% \(\d+/\d+\), \S+ left")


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
    if any(line.startswith("Traceback") for line in lines):
        lines = lines[max(at for at, line in enumerate(lines) if line.startswith("  ")) + 1 :] or lines[-1:]
    return "\n".join(lines) or "It ended without a message."
