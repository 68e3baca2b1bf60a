"""Another name for `stepping`, kept for programs that import it."""

from attractor_atlas.spalla.stepping import simulate

__all__ = ["simulate"]
