"""The three ways to disturb a memory. All are free of units, which makes unlike models comparable."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from attractor_atlas.numerics.arrays import Array, Seed, generator, require_number

KINDS = ("noise", "jitter", "lesion")


@dataclass(frozen=True, kw_only=True)
class Damage:
    """What a network suffers during the delay. Each ξ is an independent standard normal number."""

    noise: float = 0.0
    """ε: at each step, every sent rate is multiplied by 1 + ε ξ / √dt."""
    jitter: float = 0.0
    """s: once, every weight is multiplied by 1 + s ξ."""
    lesion: float = 0.0
    """p: once, each unit is silenced with this probability, for the network and the decoder alike."""

    def __post_init__(self) -> None:
        require_number("noise", self.noise, at_least=0)
        require_number("jitter", self.jitter, at_least=0)
        require_number("lesion", self.lesion, at_least=0, at_most=1)


class Draws:
    """A task's random numbers. Every level of damage scales the same ones, so levels compare pair by pair."""

    def __init__(self, rng: Seed) -> None:
        self._offsets, self._noise, self._jitter, self._lesion = generator(rng).integers(2**63, size=4)

    def angles(self, trials: int) -> Array:
        """An angle at random within each of `trials` equal arcs."""
        return 2 * np.pi * (np.arange(trials) + generator(self._offsets).random(trials)) / trials

    def noise(self, trials: int, neurons: int) -> Iterator[Array]:
        """ξ for each trial and unit, step after step."""
        rng = generator(self._noise)
        while True:
            yield _normal(rng, trials * neurons).reshape(trials, neurons)

    def jittered(self, weights: Any, jitter: float) -> Any:
        """The weights, dense or sparse, each times 1 + s ξ."""
        if not jitter:
            return weights
        changed = weights.copy()
        values = changed.data if sparse.issparse(changed) else changed
        values *= 1 + jitter * _normal(generator(self._jitter), values.size).reshape(values.shape)
        return changed

    def survivors(self, neurons: int, lesion: float) -> Array:
        """Whether each unit is spared. A larger lesion includes every smaller one."""
        return generator(self._lesion).random(neurons) >= lesion


def _normal(rng: np.random.Generator, count: int) -> Array:
    """By Box and Muller's method, which numpy vectorises, unlike its own `standard_normal`."""
    first, second = rng.random((2, (count + 1) // 2), dtype=np.float32)
    radius, turn = np.sqrt(-2 * np.log(1 - first)), 2 * np.pi * second
    return np.concatenate([radius * np.cos(turn), radius * np.sin(turn)])[:count]
