"""Turns the want of a bump into a message for the user."""

from collections.abc import Iterator
from contextlib import contextmanager

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.spalla.errors import NoBumpError


@contextmanager
def needing_bump(section: str) -> Iterator[None]:
    """Decorates a `run` whose parameters are in this section of the settings."""
    try:
        yield
    except NoBumpError as error:
        raise AtlasError(f"spalla.{section}: {error}.") from None
