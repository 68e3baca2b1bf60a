"""The mean field of the trained ring (Section 5.7), for heterogeneity g and amplitude A.

A neuron's input is A cos(θ - ψ) plus a Gaussian of variance σ² and covariance c(ψ). With φ an error function
every Gaussian average has a closed form, or is one smooth integral.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from attractor_atlas.darshan.curves import half_phases
from attractor_atlas.darshan.representation import first_harmonics, whole_manifold
from attractor_atlas.darshan.transfer import rate, slope
from attractor_atlas.numerics.arrays import Array, Seed, generator, require_count, require_number

_COSINES = np.cos(np.pi * (np.arange(48) + 0.5) / 48)  # of θ; the other half circle gives the same averages
_SINES = np.sqrt(1 - _COSINES**2)
_LAGS = 2 * np.pi * np.arange(256) / 256
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(20)
_MOST_STEPS = 500
_ROUNDING = 1e-14  # C_k/C_1 below this is noise


@dataclass(frozen=True)
class _Pair:
    """A neuron's inputs at angles ψ (rows) and 0, for each θ (columns)."""

    moved: Array
    home: Array
    spread: float
    covariance: Array

    @classmethod
    def at(cls, lags: Array, amplitude: float, variance: float, covariance: Array) -> "_Pair":
        moved = amplitude * (np.outer(np.cos(lags), _COSINES) + np.outer(np.sin(lags), _SINES))
        return cls(moved, amplitude * _COSINES, 1 + variance, covariance[:, None])

    def rates(self) -> Array:
        """C(ψ) = ⟨φ φ⟩ (Eq 45), by Plackett's integral over the correlation."""
        top = np.arcsin(self.covariance / self.spread)
        angles = top * (_NODES[:, None, None] + 1) / 2
        squares = self.moved**2 + self.home**2 - 2 * self.moved * self.home * np.sin(angles)
        integral = np.tensordot(_WEIGHTS, np.exp(-squares / (2 * self.spread * np.cos(angles) ** 2)), 1)
        independent = rate(self.moved / self.spread**0.5) * rate(self.home / self.spread**0.5)
        return np.mean(independent + top * integral / np.pi, axis=1)

    def slopes(self) -> Array:
        """⟨φ′ φ′⟩, which is also dC/dc."""
        determinant = self.spread**2 - self.covariance**2
        squares = self.spread * (self.moved**2 + self.home**2) - 2 * self.covariance * self.moved * self.home
        return np.mean(2 / np.pi / np.sqrt(determinant) * np.exp(-squares / (2 * determinant)), axis=1)

    def mixed(self) -> tuple[Array, Array]:
        """⟨φ(ψ) φ′(0) cos θ⟩ and ⟨φ(ψ) φ″(0)⟩, for Eqs 70 and 72."""
        weight = slope(self.home / self.spread**0.5) / self.spread**0.5
        width = np.sqrt(self.spread - self.covariance**2 / self.spread)
        given = (self.moved - self.covariance * self.home / self.spread) / width
        bent = self.home * rate(given) + self.covariance * slope(given) / width
        return np.mean(weight * rate(given) * _COSINES, axis=1), -np.mean(weight * bent, axis=1) / self.spread


def input_variance(heterogeneity: float, amplitude: float) -> float:
    """σ², solved self-consistently (Eq 44)."""
    require_number("heterogeneity", heterogeneity, at_least=0)
    require_number("amplitude", amplitude, above=0)
    variance = heterogeneity**2  # an upper bound, from which Newton's method descends on a concave map
    for _ in range(_MOST_STEPS):
        pair = _Pair.at(np.zeros(1), amplitude, variance, np.array([variance]))
        derivative = heterogeneity**2 * (pair.slopes()[0] + pair.mixed()[1][0])
        step = (heterogeneity**2 * pair.rates()[0] - variance) / (1 - derivative)
        variance += step
        if abs(step) <= 1e-13 * variance:
            return float(variance)
    raise ArithmeticError(f"Eq 44 did not converge at heterogeneity {heterogeneity:g}")


def bulk_radius(heterogeneity: float, amplitude: float) -> float:
    """g √⟨φ′²⟩ (Eq 14). Λ_pop is this less 1, and the network is chaotic where it exceeds 1."""
    variance = input_variance(heterogeneity, amplitude)
    return (
        heterogeneity
        * float(_Pair.at(np.zeros(1), amplitude, variance, np.array([variance])).slopes()[0]) ** 0.5
    )


@lru_cache(maxsize=256)
def _solve(heterogeneity: float, amplitude: float) -> _Pair:
    """c(ψ) = g² C(ψ) by Newton's method on a quarter turn. Symmetry gives the rest."""
    if bulk_radius(heterogeneity, amplitude) >= 1:
        raise ValueError(
            f"heterogeneity {heterogeneity:g} is chaotic at amplitude {amplitude:g}: there is no fixed point"
        )
    variance, lags = input_variance(heterogeneity, amplitude), _LAGS[: len(_LAGS) // 4 + 1]
    covariance = np.zeros(len(lags))
    for _ in range(_MOST_STEPS):
        pair = _Pair.at(lags, amplitude, variance, covariance)
        step = (heterogeneity**2 * pair.rates() - covariance) / (1 - heterogeneity**2 * pair.slopes())
        covariance = np.clip(covariance + step, -variance, variance)
        if np.abs(step).max() <= 1e-10 * variance:
            half = np.concatenate([covariance, -covariance[-2:0:-1]])
            return _Pair.at(_LAGS, amplitude, variance, np.concatenate([half, -half]))
    raise ArithmeticError(f"Eq 45 did not converge at heterogeneity {heterogeneity:g}")


@lru_cache(maxsize=256)
def _harmonics(heterogeneity: float, amplitude: float) -> Array:
    harmonics = 2 * np.fft.rfft(_solve(heterogeneity, amplitude).rates()).real / len(_LAGS)
    return np.where(harmonics > _ROUNDING * harmonics[1], harmonics, 0.0)


def correlation_harmonics(heterogeneity: float, amplitude: float) -> Array:
    """C_k for k = 0 to 128, where C(ψ) = Σ C_k cos kψ. Even k, and those lost in rounding, give 0."""
    require_number("heterogeneity", heterogeneity, at_least=0)
    require_number("amplitude", amplitude, above=0)
    return _harmonics(heterogeneity, amplitude).copy()


def variance_explained(heterogeneity: float, amplitude: float) -> Array:
    """The share of each principal component: a cosine and a sine for each odd harmonic (Eq 48)."""
    odd = correlation_harmonics(heterogeneity, amplitude)[1::2]
    return np.repeat(odd / (2 * odd.sum()), 2)


def effective_timescale(heterogeneity: float, amplitude: float, *, as_printed: bool = False) -> float:
    """τ_eff = 1/(1 - β) on the ring (Eq 69). Eq 5 as printed lacks a factor 2 in β."""
    require_number("heterogeneity", heterogeneity, at_least=0)
    require_number("amplitude", amplitude, above=0)
    overlap = heterogeneity**2 * np.mean(np.sin(_LAGS) ** 2 * _solve(heterogeneity, amplitude).slopes())
    return float(1 / (1 - (1 if as_printed else 2) * overlap))


def amplitude_eigenvalue(heterogeneity: float, amplitude: float) -> float:
    """Λ_ρ, from the first harmonic of Eqs 70 to 72."""
    first = correlation_harmonics(heterogeneity, amplitude)[1]
    pair, cosines = _solve(heterogeneity, amplitude), np.cos(_LAGS)
    direct, curvature = pair.mixed()
    loop = amplitude * direct / first + heterogeneity**2 * (pair.slopes() * cosines + curvature)
    return float(2 * np.mean(cosines * loop) - 1)


def sampling_eigenvalue(heterogeneity: float, amplitude: float, samples: int) -> float:
    """Λ_ψ = Δ′/τ_eff at the M trained points, with Δ′ from the aliased harmonics (Eqs 31 and 76)."""
    half_phases(samples)
    harmonics = correlation_harmonics(heterogeneity, amplitude)
    multiples = np.arange(samples, len(harmonics) - 1, samples)
    lower, upper = harmonics[multiples - 1], harmonics[multiples + 1]
    # Eq 76 over a common denominator, so that nothing cancels against 1.
    error_slope = np.sum(multiples * (upper - lower)) / (harmonics[1] + np.sum(lower + upper))
    return float(error_slope / effective_timescale(heterogeneity, amplitude))


def selectivity_deviation(
    rng: Seed, heterogeneity: float, amplitude: float, *, draws: int = 40_000, modes: int = 5
) -> float:
    """The SD of the selectivity index (Eq 53), over tuning curves drawn from Eq 51 up to harmonic `modes`."""
    require_count("draws", draws, at_least=2)
    require_count("modes", modes)
    harmonics = correlation_harmonics(heterogeneity, amplitude)
    orders, phases = np.arange(len(harmonics))[1 : modes + 1 : 2], half_phases(max(32, 4 * modes))
    waves = np.hstack([np.cos(np.outer(phases, orders)), np.sin(np.outer(phases, orders))])
    sizes = heterogeneity * np.sqrt(np.tile(harmonics[orders], 2))
    loadings = generator(rng).standard_normal((len(sizes), draws))
    states = amplitude * np.cos(phases)[:, None] + (waves * sizes) @ loadings
    return float(np.abs(first_harmonics(whole_manifold(rate(states)))).std())
