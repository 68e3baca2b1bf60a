"""The symmetric ring of Section 5.9, and its drift when gJ is added with no training (Section 5.10)."""

import numpy as np

from attractor_atlas.darshan.network import Network, Reservoir
from attractor_atlas.darshan.theory import input_variance
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.numerics.arrays import require_count, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

_ANGLES = np.pi * (np.arange(256) + 0.5) / 256
_FAINTEST = 0.01  # a bump below this share of its amplitude at g = 0 counts as erased


def bump_overlap(amplitude: float) -> float:
    """m₂ = ⟨cos θ φ(A cos θ)⟩ (Eq 102)."""
    require_number("amplitude", amplitude, above=0)
    return float(np.mean(np.cos(_ANGLES) * rate(amplitude * np.cos(_ANGLES))))


@names_a_wrong_model
def untrained_ring(reservoir: Reservoir, amplitude: float) -> Network:
    """W_ij = (J₂/N) cos(θ_i - θ_j), with the J₂ = A/m₂ that holds a bump of amplitude A at g = 0."""
    return reservoir.closed(amplitude / bump_overlap(amplitude) / reservoir.neurons * reservoir.feedback)


def bump_amplitude(heterogeneity: float, amplitude: float) -> float:
    """The A that solves Eqs 103 and 104, for the J₂ of `untrained_ring`. It is 0 once gJ erases the bump."""
    from scipy.optimize import brentq

    coupling = amplitude / bump_overlap(amplitude)

    def growth(size: float) -> float:  # the Gaussian average of φ only rescales its argument
        return coupling * bump_overlap(size / (1 + input_variance(heterogeneity, size)) ** 0.5) / size - 1

    least = _FAINTEST * amplitude
    return float(brentq(growth, least, 2 * amplitude, xtol=1e-13)) if growth(least) > 0 else 0.0


def mean_squared_error(
    heterogeneity: float,
    amplitude: float,
    neurons: int,
    *,
    as_printed: bool = False,
    self_consistent: bool = False,
) -> float:
    """⟨Δ²⟩ of the untrained ring at small g (Eq 107). The paper divides by m₂ where m₂² belongs.

    A and m₂ are those of g = 0 (Eq 102), unless `self_consistent`: then they solve Eqs 103 and 104 at
    fixed J₂, as in the paper's Fig S1E.
    """
    require_count("neurons", neurons)
    size = bump_amplitude(heterogeneity, amplitude) if self_consistent else amplitude
    if self_consistent and not size:
        raise ValueError(
            f"heterogeneity {heterogeneity:g} leaves no bump in a ring of amplitude {amplitude:g}"
        )
    overlap = bump_overlap(amplitude) * size / amplitude  # m₂ = A/J₂
    sensitivity = np.mean((np.sin(_ANGLES) * slope(size * np.cos(_ANGLES))) ** 2)
    variance = input_variance(heterogeneity, size)
    return float(variance * sensitivity / neurons / overlap ** (1 if as_printed else 2))
