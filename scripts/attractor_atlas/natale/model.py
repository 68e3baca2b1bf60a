"""The rate dynamics with a fixed total activity (Eqs 2-4). Time is in units of τ."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_number

EXPONENTIAL_TAIL = -36.0  # of β(x - γ); below it f is an exponential to the precision of float64
_DEEPEST_REST = 50  # of βγδ = -ln(f(0)/α); beyond it a resting network underflows float32


@dataclass(frozen=True, kw_only=True)
class Dynamics:
    """The mean rate a of Eq 2, and the constants α, β, γ and δ of Eq 4."""

    mean_rate: float = 0.02
    scale: float = 18.0
    steepness: float = 0.5
    threshold: float = 16.0
    exponent: float = 1.5

    def __post_init__(self) -> None:
        require_number("mean_rate", self.mean_rate, at_least=1e-6, at_most=1e3)
        require_number("scale", self.scale, at_least=1e-6, at_most=1e6)
        require_number("steepness", self.steepness, at_least=1e-3, at_most=1e3)
        require_number("threshold", self.threshold, at_least=0, at_most=1e6)
        require_number("exponent", self.exponent, at_least=0.5, at_most=5)
        depth = self.steepness * self.threshold * self.exponent
        require_number("steepness × threshold × exponent", depth, at_most=_DEEPEST_REST)


PUBLISHED_DYNAMICS = Dynamics()


def firing_rate(current: ArrayLike, dynamics: Dynamics = PUBLISHED_DYNAMICS) -> Array:
    """f(x) = α (ln{1 + ln[1 + exp β(x - γ)]})^δ, element-wise (Eq 4)."""
    excess = dynamics.steepness * (checked_array("current", current) - dynamics.threshold)
    return dynamics.scale * np.log1p(np.logaddexp(0, excess)) ** dynamics.exponent


def rate_of_change(
    rates: ArrayLike, weights: Any, stimulus: ArrayLike = 0.0, dynamics: Dynamics = PUBLISHED_DYNAMICS
) -> Array:
    """dr/dt = -r + aN h / Σh, where h = f(J r + I) (Eqs 2 and 3). J may be dense or sparse."""
    state = checked_array("rates", rates, (None,))
    if np.shape(weights) != (len(state), len(state)):
        raise ValueError(f"weights must have a row and a column per rate, not shape {np.shape(weights)}")
    external = checked_array("stimulus", stimulus, state.shape if np.ndim(stimulus) else ())
    current = np.asarray(weights @ state + external, dtype=float)
    # Far below γ, f is an exponential. So a shift there keeps h / Σh, and saves h from underflow.
    shift = max(0.0, dynamics.threshold + EXPONENTIAL_TAIL / dynamics.steepness - current.max())
    activation = firing_rate(current + shift, dynamics)
    return activation * (dynamics.mean_rate * len(state) / activation.sum()) - state


def checked_rates(rates: ArrayLike, neurons: int, name: str = "rates") -> Array:
    """`rates` as a state from which to integrate: one for each neuron, and none negative."""
    state = checked_array(name, rates, (neurons,)).astype(float)
    if state.min() < 0 or state.max() > 1e12:
        raise ValueError(f"{name} must be from 0 to 1e12")
    return state
