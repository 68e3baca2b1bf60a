"""The connectivity of Eq 10: gJ, and the loop W = W_fb W_outᵀ through the decoder plane.

Throughout this package a batch of states has a row for each state and a column for each neuron.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import (
    Array,
    Seed,
    checked_array,
    checked_square,
    generator,
    require_count,
    require_number,
)

R = TypeVar("R", bound="Reservoir")


def draw_disorder(rng: Seed, neurons: int) -> Array:
    """J, with independent entries of variance 1/N, in single precision."""
    require_count("neurons", neurons, at_least=3)
    disorder = generator(rng).standard_normal((neurons, neurons), dtype=np.float32)
    disorder *= np.float32(neurons**-0.5)
    return disorder


def neuron_angles(neurons: int) -> Array:
    """θ_i = 2πi/N."""
    require_count("neurons", neurons, at_least=3)
    return 2 * np.pi * np.arange(neurons) / neurons


@dataclass(frozen=True, eq=False)
class Reservoir:
    """The open loop of Eq 15: J and the heterogeneity g. J is rounded to float32, and then taken as exact."""

    disorder: Array
    heterogeneity: float

    def __post_init__(self) -> None:
        require_number("heterogeneity", self.heterogeneity, at_least=0)
        disorder = np.ascontiguousarray(checked_square("disorder", self.disorder), np.float32)
        object.__setattr__(self, "disorder", disorder)

    @property
    def neurons(self) -> int:
        """N."""
        return len(self.disorder)

    @cached_property
    def feedback(self) -> Array:
        """W_fb, whose row i is (cos θ_i, sin θ_i)."""
        angles = neuron_angles(self.neurons)
        return np.column_stack([np.cos(angles), np.sin(angles)])

    def closed(self, readout: ArrayLike) -> "Network":
        """The network that feeds this readout back."""
        readout = checked_array("readout", readout, (self.neurons, 2))
        return self._sharing_disorder(Network, heterogeneity=self.heterogeneity, readout=readout)

    def with_heterogeneity(self, heterogeneity: float) -> "Reservoir":
        """The same J at another g."""
        require_number("heterogeneity", heterogeneity, at_least=0)
        return self._sharing_disorder(Reservoir, heterogeneity=heterogeneity)

    def _sharing_disorder(self, kind: type[R], **fields: object) -> R:
        """Goes round the constructor, whose check of J costs as much as several products with it."""
        made = object.__new__(kind)
        vars(made).update(fields, disorder=self.disorder, feedback=self.feedback)
        return made


@dataclass(frozen=True, eq=False)
class Network(Reservoir):
    """A reservoir with its N x 2 readout W_out."""

    readout: Array

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "readout", checked_array("readout", self.readout, (self.neurons, 2)))

    def decode(self, states: ArrayLike) -> Array:
        """z = W_outᵀ φ(x) for each state (Eq 3)."""
        return rate(checked_array("states", states, (None, self.neurons))) @ self.readout

    def structured_weights(self) -> Array:
        """The N x N matrix W (Eq 2). The dynamics never form it."""
        return self.feedback @ self.readout.T

    def weights(self) -> Array:
        """W + gJ."""
        return self.structured_weights() + self.heterogeneity * self.disorder.astype(float)
