"""The Gaussian pseudo-inverse ensemble M = X Y⁺, on which the theory of the bulk rests."""

import math

import numpy as np

from attractor_atlas.numerics.arrays import Array, Seed, generator, require_count, require_number


def nonzero_eigenvalues(
    rng: Seed, rows: int, columns: int, *, correlation: float, deviation_ratio: float
) -> Array:
    """The P non-zero eigenvalues of one X Y⁺, whose entries have correlation τ and σ_x/σ_y as given."""
    require_count("columns", columns)
    require_count("rows", rows, at_least=columns)
    require_number("correlation", correlation, at_least=-1, at_most=1)
    require_number("deviation_ratio", deviation_ratio, above=0)
    y, noise = generator(rng).standard_normal((2, rows, columns))
    x = deviation_ratio * (correlation * y + math.sqrt(1 - correlation**2) * noise)
    # Y⁺ X is only P x P, and has the same non-zero eigenvalues.
    return np.sort_complex(np.linalg.eigvals(np.linalg.solve(y.T @ y, y.T @ x)))


def support(load: float, *, correlation: float, deviation_ratio: float) -> tuple[float, float]:
    """The centre and radius of the disc that holds them (Eq 20)."""
    require_number("load", load, above=0, below=1)
    require_number("correlation", correlation, at_least=-1, at_most=1)
    return correlation * deviation_ratio, deviation_ratio * math.sqrt(
        (1 - correlation**2) * load / (1 - load)
    )
