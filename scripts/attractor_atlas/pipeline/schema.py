"""The vocabulary of each paper's `settings.py`.

Sections are plain dataclasses, so a job imports them without paying for pydantic. They hold
values only: a job receives the numbers, not these classes.
"""

from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import Annotated, Any, ClassVar, TypeVar, dataclass_transform

from annotated_types import Ge, Gt, Interval, MinLen

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
class Section:
    """A group of settings. Checks across keys go in `__post_init__` and raise ValueError."""

    __pydantic_config__: ClassVar[dict[str, Any]] = {"extra": "forbid", "allow_inf_nan": False}

    def __init_subclass__(cls) -> None:
        dataclass(cls, eq=False, repr=False)


class _Ascending:
    """Sorts a grid and refuses repeats."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_after_validator_function(self._sort, handler(source))

    @staticmethod
    def _sort(values: list[Any]) -> list[Any]:
        ordered = sorted(values)
        for value, following in pairwise(ordered):
            if value == following:
                raise ValueError(f"{value} is listed twice; list each value once")
        return ordered


Count = Annotated[int, Interval(ge=1, le=10**9)]
Several = Annotated[int, Interval(ge=2, le=10**9)]
Positive = Annotated[float, Gt(0)]
NonNegative = Annotated[float, Ge(0)]
Fraction = Annotated[float, Interval(gt=0, le=1)]
OpenFraction = Annotated[float, Interval(gt=0, lt=1)]
Values = Annotated[list[T], MinLen(1)]
Grid = Annotated[list[T], MinLen(1), _Ascending()]
Axis = Annotated[list[T], MinLen(2), _Ascending()]


class Span(Section):
    """`points` values from `start` to `stop`, both included."""

    start: float
    stop: float
    points: Annotated[int, Interval(ge=2, le=10**5)]

    def __post_init__(self) -> None:
        if self.stop <= self.start:
            raise ValueError(f"stop ({self.stop:g}) must be above start ({self.start:g})")


def require_order(section: Section, *keys: str, strictly: bool = False) -> None:
    """Each of these dotted keys must be at most the next, or `strictly` below it."""
    values = attrgetter(*keys)(section)
    for (key, value), (following, bound) in pairwise(zip(keys, values, strict=True)):
        if value > bound or (strictly and value == bound):
            relation = "below" if strictly else "at most"
            raise ValueError(f"{key} ({value:g}) must be {relation} {following} ({bound:g})")


def require_within(key: str, span: Span, low: float, high: float) -> None:
    """The span must lie in the closed interval."""
    if span.start < low or span.stop > high:
        raise ValueError(f"{key} must lie from {low:g} to {high:g}")
