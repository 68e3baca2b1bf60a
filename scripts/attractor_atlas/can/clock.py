"""Fixed time steps."""

from attractor_atlas.numerics.arrays import require_number


def step_count(duration: float, time_step: float) -> int:
    """The nearest whole number of Euler steps. A step is at most the time constant of a unit, which is 1."""
    require_number("time_step", time_step, above=0, at_most=1)
    require_number("duration", duration, at_least=0, at_most=1e15 * time_step)
    return round(duration / time_step)
