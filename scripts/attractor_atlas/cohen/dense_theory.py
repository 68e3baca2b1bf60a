"""Dense patterns in theory: weights (Eqs 6, 7), spectrum (Eqs 10, 12, 15) and stability (Eqs 11, 16-18)."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.patterns import lognormal
from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.gaussian import normal_grid

LINEAR_CORRELATION = 0.95
"""The paper trusts λ_mem where τ_mem exceeds this."""

# Powers of a log-normal rate peak far out in the tail, hence the reach of the grid.
_NORMAL, _WEIGHT = normal_grid(-12, 20, 321)


class DenseTheory:
    """Averages over log-normal rates of this CV and mean ⟨r⟩. Methods broadcast over loads and thresholds."""

    def __init__(self, activation: Activation, variation: float, mean_rate: float = 1.0) -> None:
        require_number("mean_rate", mean_rate, above=0)
        rate, self._mean_rate = mean_rate * lognormal(_NORMAL, variation), mean_rate
        voltage, slope = activation.voltage(rate), activation.slope(rate)
        terms = np.array([rate, voltage, slope, slope * voltage])
        means = terms @ _WEIGHT
        deviations = terms - means[:, None]
        covariance = (deviations * _WEIGHT) @ deviations.T
        _, self._mean_voltage, self._mean_slope, _ = means
        self._rate_variance, rate_voltage, self._rate_slope, self._rate_product = covariance[0]
        _, self._voltage_variance, self._slope_variance, self._product_variance = covariance.diagonal()
        self._slope_product = covariance[2, 3]
        self.bulk_centre = float(self._mean_slope * rate_voltage / self._rate_variance - 1)
        """c_rf/c_rr - 1. The bulk can be stable only where this is negative."""

    def row_sum(self, threshold: ArrayLike) -> Array:
        """N⟨W⟩ (Eq 7)."""
        return (checked_array("threshold", threshold) + self._mean_voltage) / self._mean_rate

    def row_norm(self, load: ArrayLike) -> Array:
        """√(N⟨W²⟩) (Eq 6)."""
        return np.sqrt(_odds(load) * self._voltage_variance / self._rate_variance)

    def bulk_eigenvalue(self, load: ArrayLike, threshold: ArrayLike) -> Array:
        """λ_bulk (Eq 10)."""
        return self.bulk_centre + np.sqrt(_odds(load) * self._bulk_spread(threshold))

    def average_eigenvalue(self, threshold: ArrayLike) -> Array:
        """λ_ave (Eq 12)."""
        return self._mean_slope * self.row_sum(threshold) - 1

    def memory_eigenvalue(self, threshold: ArrayLike) -> Array:
        """λ_mem (Eq 15)."""
        return (
            self._rate_product + checked_array("threshold", threshold) * self._rate_slope
        ) / self._rate_variance - 1

    def memory_correlation(self, threshold: ArrayLike) -> Array:
        """τ_mem (Eq 14)."""
        threshold = checked_array("threshold", threshold)
        variance = self._product_variance + threshold * (
            2 * self._slope_product + threshold * self._slope_variance
        )
        return (self.memory_eigenvalue(threshold) + 1) * np.sqrt(self._rate_variance / variance)

    def bulk_critical_load(self, threshold: ArrayLike) -> Array:
        """α_S^bulk (Eq 11)."""
        return max(0, -self.bulk_centre) ** 2 / (self._bulk_spread(threshold) + self.bulk_centre**2)

    def critical_load(self, threshold: ArrayLike) -> Array:
        """α_S (Eq 16)."""
        is_linear = self.memory_correlation(threshold) > LINEAR_CORRELATION
        has_outlier = (self.average_eigenvalue(threshold) >= 0) | is_linear & (
            self.memory_eigenvalue(threshold) > 0
        )
        return np.where(has_outlier, 0, self.bulk_critical_load(threshold))

    def average_threshold(self) -> float:
        """θ at which λ_ave crosses zero (Eq 17)."""
        return float(self._mean_rate / self._mean_slope - self._mean_voltage)

    def memory_threshold(self) -> float:
        """θ at which λ_mem crosses zero (Eq 18)."""
        return float((self._rate_variance - self._rate_product) / self._rate_slope)

    def _bulk_spread(self, threshold: ArrayLike) -> Array:
        """(c_rr c_ff - c_rf²) / c_rr²."""
        drive = self._mean_rate * self.row_sum(threshold)
        c_ff = (
            self._slope_variance + self._mean_slope**2
        ) * self._voltage_variance + self._slope_variance * drive**2
        return np.maximum(c_ff / self._rate_variance - (self.bulk_centre + 1) ** 2, 0)


def _odds(load: ArrayLike) -> Array:
    load = checked_array("load", load)
    if ((load < 0) | (load >= 1)).any():
        raise ValueError("load must be at least 0 and below 1")
    return load / (1 - load)
