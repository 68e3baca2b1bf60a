"""The error that reaches a user as a message, with no traceback."""

import difflib
import errno
import sys
import textwrap
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

LONGEST_LINE = 200


class AtlasError(Exception):
    """Something the user can mend; the message says what and how."""


def nearest(word: str, known: Iterable[str]) -> str:
    """` Did you mean …?`, or nothing."""
    found = difflib.get_close_matches(word, list(known), n=1, cutoff=0.4)
    return f" Did you mean `{found[0]}`?" if found else ""


def in_words(error: OSError) -> str:
    """A file's fault as a sentence."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"Cannot write {error.filename or 'the results'}: the disk is full."
    return f"Cannot use {error.filename}: {error.strerror}." if error.filename else str(error)


def wrapped(text: str) -> str:
    """With no line longer than a log should have."""
    wrapper = textwrap.TextWrapper(LONGEST_LINE, subsequent_indent="    ", break_on_hyphens=False)
    return "\n".join(wrapper.fill(line) for line in text.splitlines())


@contextmanager
def plain_errors() -> Iterator[None]:
    """Ends the program with just the message. Snakemake would wrap any other exception in a traceback."""
    try:
        yield
    except AtlasError as error:
        sys.exit(wrapped(str(error)))
    except OSError as error:
        sys.exit(in_words(error))


@contextmanager
def explained(kind: type[Exception], where: str, advice: str = "") -> Iterator[None]:
    """Turns a model's error of this kind into a message that names the settings behind it.

    It serves as a `with` block, or as the decorator of a step's `run`.
    """
    try:
        yield
    except kind as error:
        raise AtlasError(f"{where}: {error}. {advice}".rstrip()) from None
