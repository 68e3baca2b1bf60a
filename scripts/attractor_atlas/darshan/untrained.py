"""The symmetric ring of Section 5.9, and its drift when gJ is added with no training (Section 5.10)."""

import numpy as np

from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.theory import input_variance
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.numerics.arrays import require_count, require_number

_ANGLES = np.pi * (np.arange(256) + 0.5) / 256


def bump_overlap(amplitude: float) -> float:
    """m₂ = ⟨cos θ φ(A cos θ)⟩ (Eq 102)."""
    require_number("amplitude", amplitude, above=0)
    return float(np.mean(np.cos(_ANGLES) * rate(amplitude * np.cos(_ANGLES))))


def untrained_ring(reservoir: Reservoir, amplitude: float) -> Network:
    """W_ij = (J₂/N) cos(θ_i - θ_j), with the J₂ = A/m₂ that holds a bump of amplitude A at g = 0."""
    return reservoir.closed(amplitude / bump_overlap(amplitude) / reservoir.neurons * reservoir.feedback)


def mean_squared_error(
    heterogeneity: float, amplitude: float, neurons: int, *, as_printed: bool = False
) -> float:
    """⟨Δ²⟩ of the untrained ring at small g (Eq 107). The paper divides by m₂ where m₂² belongs."""
    require_count("neurons", neurons)
    variance = input_variance(heterogeneity, amplitude)
    sensitivity = np.mean((np.sin(_ANGLES) * slope(amplitude * np.cos(_ANGLES))) ** 2)
    return float(variance * sensitivity / neurons / bump_overlap(amplitude) ** (1 if as_printed else 2))
