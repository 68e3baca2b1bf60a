"""Another name for `stepping`, kept for programs that import it."""

from attractor_atlas.can.stepping import Advance, simulate

__all__ = ["Advance", "simulate"]
