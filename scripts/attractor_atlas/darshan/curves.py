"""The closed curves in the decoder plane that a network is trained to hold."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_count, require_number


@dataclass(frozen=True)
class Curve:
    """f(γ) of Eq 7, with amplitude A, symmetry a and deformation h. The default is a ring.

    The phase γ differs from the decoded angle ψ unless h = 0.
    """

    amplitude: float
    symmetry: int = 2
    deformation: float = 0.0

    def __post_init__(self) -> None:
        require_number("amplitude", self.amplitude, above=0)
        require_count("symmetry", self.symmetry, at_least=2)
        require_number("deformation", self.deformation, above=-1, below=1)
        if self.symmetry % 2:
            raise ValueError(f"symmetry must be even, as an odd φ holds -z with z, not {self.symmetry}")

    def points(self, phases: ArrayLike) -> Array:
        """f(γ), with the two coordinates on a new last axis."""
        return self._derivative(phases, order=0)

    def tangents(self, phases: ArrayLike) -> Array:
        """df/dγ."""
        return self._derivative(phases, order=1)

    def angles(self, phases: ArrayLike) -> Array:
        """The decoded angle ψ at each phase."""
        return decoded_angle(self.points(phases))

    def cue(self, phases: ArrayLike, strength: float) -> Array:
        """The input εũ = εf(γ)/A that points at each phase."""
        require_number("strength", strength)
        return strength * self.points(phases) / self.amplitude

    def distance(self, points: ArrayLike, resolution: int = 2048) -> Array:
        """How far each of the points, given as rows, lies from the nearest of `resolution` on the curve."""
        outline = self.points(2 * np.pi * np.arange(resolution) / resolution) @ [1, 1j]
        located = checked_array("points", points, (None, 2)) @ [1, 1j]
        return np.array([np.abs(outline - point).min() for point in located])

    def _derivative(self, phases: ArrayLike, order: int) -> Array:
        phase, harmonic = checked_array("phases", phases), self.symmetry - 1
        ripple = self.deformation / harmonic * (-1j * harmonic) ** order * np.exp(-1j * harmonic * phase)
        point = self.amplitude / (1 + self.deformation / harmonic) * (1j**order * np.exp(1j * phase) + ripple)
        return np.stack([point.real, point.imag], axis=-1)


def half_phases(samples: int) -> Array:
    """Those of M evenly spaced phases that lie in [0, π). The states at the others are their negatives."""
    require_count("samples", samples, at_least=2)
    if samples % 2:
        raise ValueError(f"samples must be even, not {samples}")
    return 2 * np.pi * np.arange(samples // 2) / samples


def decoded_angle(outputs: ArrayLike) -> Array:
    """ψ = atan2(z₂, z₁), over the last axis."""
    points = checked_array("outputs", outputs)
    if points.shape[-1:] != (2,):
        raise ValueError(f"outputs must have a last axis of length 2, not shape {points.shape}")
    return np.arctan2(points[..., 1], points[..., 0])
