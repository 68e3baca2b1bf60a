"""Another name for `stepping`, kept for programs that import it."""

from attractor_atlas.darshan.stepping import simulate

__all__ = ["simulate"]
