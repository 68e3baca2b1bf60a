"""What a measurement must satisfy for a paper's statement to count as reproduced."""

import math
from collections.abc import Callable
from typing import NamedTuple


class Criterion(NamedTuple):
    """A test and its wording, made together so that they cannot disagree."""

    text: str
    holds: Callable[[float], bool]
    low: float = -math.inf
    """With `high`, the ends of the range that passes, for drawing it."""
    high: float = math.inf


def near(target: float, within: float) -> Criterion:
    """No further than `within` from `target`."""
    text = f"within {within:.3g} of {target:.4g}"
    return Criterion(text, lambda value: abs(value - target) <= within, target - within, target + within)


def near_relative(target: float, share: float) -> Criterion:
    """No further than a `share` of `target` from it."""
    return near(target, share * abs(target))._replace(text=f"within {100 * share:g}% of {target:.4g}")


def between(low: float, high: float) -> Criterion:
    """In the closed interval."""
    return Criterion(f"from {low:.4g} to {high:.4g}", lambda value: low <= value <= high, low, high)


def above(bound: float) -> Criterion:
    """Strictly above."""
    return Criterion(f"above {bound:.4g}", lambda value: value > bound, low=bound)


def below(bound: float) -> Criterion:
    """Strictly below."""
    return Criterion(f"below {bound:.4g}", lambda value: value < bound, high=bound)


def at_least(bound: float) -> Criterion:
    """Above or equal."""
    return Criterion(f"at least {bound:.4g}", lambda value: value >= bound, low=bound)


def at_most(bound: float) -> Criterion:
    """Below or equal."""
    return Criterion(f"at most {bound:.4g}", lambda value: value <= bound, high=bound)


def exactly(target: float) -> Criterion:
    """Equal, for counts and shares of counts."""
    return Criterion(f"exactly {target:g}", lambda value: value == target, target, target)
