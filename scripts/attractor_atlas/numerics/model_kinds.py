"""A clear error when one paper's function is given another's network."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def names_a_wrong_model(function: Callable[P, T]) -> Callable[P, T]:
    """For a function whose first parameter is a model. Any object that works in its place is still taken."""
    first = next(iter(inspect.signature(function).parameters.values()))

    @wraps(function)
    def checked(*arguments: P.args, **keywords: P.kwargs) -> T:
        try:
            return function(*arguments, **keywords)
        except (AttributeError, TypeError) as error:
            model = arguments[0] if arguments else keywords.get(first.name)
            if model is None or isinstance(model, first.annotation):
                raise
            wanted, given = (_name(kind) for kind in (first.annotation, type(model)))
            raise ValueError(f"{first.name} must be a {wanted}, not a {given}") from error

    return checked


def _name(kind: type) -> str:
    """Such as `cohen.Network`."""
    return f"{kind.__module__.removeprefix('attractor_atlas.').partition('.')[0]}.{kind.__name__}"
