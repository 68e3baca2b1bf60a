"""The error that reaches a user as a message, with no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager


class AtlasError(Exception):
    """Something the user can mend; the message says what and how."""


@contextmanager
def explained(kind: type[Exception], where: str, advice: str = "") -> Iterator[None]:
    """Turns a model's error of this kind into a message that names the settings behind it.

    It serves as a `with` block, or as the decorator of a step's `run`.
    """
    try:
        yield
    except kind as error:
        raise AtlasError(f"{where}: {error}. {advice}".rstrip()) from None
