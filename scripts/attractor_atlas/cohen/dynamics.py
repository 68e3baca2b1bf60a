"""Another name for `stepping`, kept for programs that import it."""

from attractor_atlas.cohen.stepping import Network, simulate

__all__ = ["Network", "simulate"]
