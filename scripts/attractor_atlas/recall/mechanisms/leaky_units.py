"""The form that all our models take: dv/dt = −v + W r(v), in single precision.

Some of the papers write dr/dt = −r + F(W r). With v = W r that is the same system, step for step. But white
noise inside F would have no limit as dt → 0, whereas here each unit filters it first, in every model alike.
"""

from abc import ABC, abstractmethod
from typing import Any

from attractor_atlas.numerics.arrays import Array, require_number


class LeakyUnits(ABC):
    """A `MemoryModel` whose state is each unit's input v."""

    weights: Any
    speed = 0.0

    def __init__(self, time_step: float) -> None:
        require_number("time_step", time_step, above=0, at_most=1)
        self.time_step = float(time_step)

    @abstractmethod
    def cue(self, angles: Array) -> Array:
        """The states that hold these angles."""

    @abstractmethod
    def rates(self, states: Array) -> Array:
        """r(v), fast."""

    @abstractmethod
    def plain_rates(self, states: Array) -> Array:
        """r(v) as the paper writes it, which `rates` is tested and timed against."""

    def step(self, states: Array, field: Array) -> Array:
        """One Euler step."""
        following = field - states
        following *= self.time_step
        following += states
        return following
