"""Appendix E: balanced excitation and inhibition act as a gate on the time constant."""

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import solve_ivp

from attractor_atlas.numerics.arrays import Array, checked_array, require_number


@dataclass(frozen=True, kw_only=True)
class BalancedCircuit:
    """Eqs E3-E5 with φ = tanh. A constant input I holds it at r = I."""

    feedback: float
    """J."""
    time_constant: float
    """τ."""
    excitatory_time: float
    """τ_E."""
    inhibitory_time: float
    """τ_I."""

    def __post_init__(self) -> None:
        for field in fields(self):
            require_number(field.name, getattr(self, field.name), above=0)
        require_number("excitatory_time", self.excitatory_time, above=self.inhibitory_time)

    def effective_time_constant(self, rate: ArrayLike) -> Array:
        """τ + J Δτ φ'(r) (Eq E8). Its inverse is the gate σ(r)."""
        lag = self.excitatory_time - self.inhibitory_time
        return self.time_constant + self.feedback * lag * (1 - np.tanh(checked_array("rate", rate)) ** 2)

    def slowest_time_constant(self, rate: float) -> float:
        """Of the full circuit, linearised round the fixed point at this rate."""
        require_number("rate", rate)
        slope = 1 - np.tanh(rate) ** 2
        coupling = np.array([[-1, self.feedback, -self.feedback], [slope, -1, 0], [slope, 0, -1]])
        return -1 / np.linalg.eigvals(coupling / self._time_constants[:, None]).real.max()

    def decay(self, rate: float, times: ArrayLike) -> Array:
        """r(t) of the full circuit, when the input that held it at `rate` ends at t = 0."""
        require_number("rate", rate)

        def velocity(_: float, state: Array) -> Array:
            now, excitation, inhibition = state
            inputs = np.array([self.feedback * (excitation - inhibition), np.tanh(now), np.tanh(now)])
            return (inputs - state) / self._time_constants

        return _first_variable(velocity, [rate, np.tanh(rate), np.tanh(rate)], times)

    def gated_decay(self, rate: float, times: ArrayLike) -> Array:
        """The same by the one gated equation, E8."""
        require_number("rate", rate)
        return _first_variable(lambda _, now: -now / self.effective_time_constant(now), [rate], times)

    @property
    def _time_constants(self) -> Array:
        return np.array([self.time_constant, self.excitatory_time, self.inhibitory_time])


def _first_variable(velocity: Callable[[float, Array], Array], start: list[float], times: ArrayLike) -> Array:
    grid = checked_array("times", times, (None,))
    if grid[0] < 0 or grid[-1] <= 0 or np.any(np.diff(grid) <= 0):
        raise ValueError("times must rise, from 0 or later to a time above 0")
    solution = solve_ivp(velocity, (0, grid[-1]), start, "LSODA", grid, rtol=1e-10, atol=1e-12)
    if not solution.success:
        raise RuntimeError(f"the balanced circuit could not be integrated: {solution.message}")
    return solution.y[0]
