"""The model as the paper integrates it: Runge-Kutta (4,5) with a sparse product, in float64."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import solve_ivp

from attractor_atlas.natale.model import PUBLISHED_DYNAMICS, Dynamics, checked_rates, rate_of_change
from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import PUBLISHED_TRIAL, Trial, stimulus_current
from attractor_atlas.natale.torus import checked_points
from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model

MATLAB_TOLERANCE = 1e-3
"""The relative tolerance of Matlab's ode45. The absolute one is a thousandth of it, here as there."""


class Trajectory(NamedTuple):
    """The rates, a row for each time."""

    times: Array
    rates: Array


@names_a_wrong_model
def integrate(
    network: Network,
    rates: ArrayLike,
    duration: float,
    stimulus: ArrayLike = 0.0,
    dynamics: Dynamics = PUBLISHED_DYNAMICS,
    *,
    tolerance: float = MATLAB_TOLERANCE,
    time_step: float | None = None,
) -> Trajectory:
    """Eqs 2 and 3 under a constant stimulus, recorded about every `time_step`, or else only at the end."""
    start = checked_rates(rates, network.neurons)
    external = checked_array("stimulus", stimulus, start.shape if np.ndim(stimulus) else ())
    require_number("duration", duration, at_least=0)
    require_number("tolerance", tolerance, at_least=1e-13, below=1)
    times = np.array([float(duration)])
    if time_step is not None:
        require_number("time_step", time_step, above=0)
        times = np.linspace(0, duration, 1 + max(1, round(duration / time_step)))
    if duration == 0:
        return Trajectory(times[:1], start[None])

    def change(_: float, state: Array) -> Array:
        return rate_of_change(state, network.weights, external, dynamics)

    solution = solve_ivp(change, (0, duration), start, t_eval=times, rtol=tolerance, atol=1e-3 * tolerance)
    if not solution.success:
        raise FloatingPointError(f"RK45 failed: {solution.message}")
    return Trajectory(times, np.maximum(solution.y.T, 0))  # a rate can undershoot by the tolerance


@names_a_wrong_model
def run_trial(
    network: Network,
    rates: ArrayLike,
    site: ArrayLike,
    trial: Trial = PUBLISHED_TRIAL,
    dynamics: Dynamics = PUBLISHED_DYNAMICS,
    *,
    tolerance: float = MATLAB_TOLERANCE,
    time_step: float | None = None,
) -> Trajectory:
    """One trial, recorded about every `time_step`, or else only at Δt and T."""
    current, switch = stimulus_current(network.positions, site, trial), trial.stimulus_duration
    driven = integrate(network, rates, switch, current, dynamics, tolerance=tolerance, time_step=time_step)
    left = trial.duration - switch
    free = integrate(network, driven.rates[-1], left, 0.0, dynamics, tolerance=tolerance, time_step=time_step)
    later = free.times > 0
    return Trajectory(
        np.append(driven.times, switch + free.times[later]), np.vstack([driven.rates, free.rates[later]])
    )


@names_a_wrong_model
def end_rates(
    network: Network,
    rates: ArrayLike,
    sites: ArrayLike,
    trial: Trial = PUBLISHED_TRIAL,
    dynamics: Dynamics = PUBLISHED_DYNAMICS,
    *,
    tolerance: float = MATLAB_TOLERANCE,
) -> Array:
    """The rates at T of a trial at each site in turn, a row for each."""
    states = [checked_rates(rates, network.neurons)]
    for site in checked_points("sites", sites):
        states.append(run_trial(network, states[-1], site, trial, dynamics, tolerance=tolerance).rates[-1])
    return np.array(states[1:])
