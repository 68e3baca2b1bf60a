"""Nested settings: merging them, comparing them, and their dotted keys."""

import json
from collections.abc import Iterator
from functools import reduce
from operator import getitem
from typing import Any

from attractor_atlas.pipeline.errors import AtlasError

Tree = dict[str, Any]
_MOST_WORDS = 10


def merge(base: Tree, over: Tree) -> Tree:
    """Sections merge key by key, and anything else is replaced whole."""
    merged = dict(base)
    for key, value in over.items():
        is_section = isinstance(base.get(key), dict)
        if is_section and value is None:  # a heading whose lines are all commented out
            continue
        merged[key] = merge(base[key], value) if is_section and isinstance(value, dict) else value
    return merged


def differences(tree: Tree, base: Tree) -> Tree:
    """The part of `tree` that `base` does not have."""
    found = {}
    for key, value in tree.items():
        if isinstance(value, dict) and isinstance(base.get(key), dict):
            if inner := differences(value, base[key]):
                found[key] = inner
        elif key not in base or value != base[key] or isinstance(value, bool) != isinstance(base[key], bool):
            found[key] = value
    return found


def leaves(tree: Tree, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value that is not a section, with its dotted key."""
    for key, value in tree.items():
        yield from leaves(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def nested(key: str, value: Any) -> Tree:
    """The tree that holds only this value, at this dotted key."""
    if key.count(".") >= _MOST_WORDS:
        raise AtlasError(f"The key {key[:40]}… has over {_MOST_WORDS} dotted words; no setting has.")
    return reduce(lambda inner, name: {name: inner}, reversed(key.split(".")), value)


def value_at(tree: Tree, key: str) -> Any:
    """The value or section at a dotted key."""
    return reduce(getitem, key.split("."), tree)


def value_or_none(tree: Tree, key: str) -> Any:
    """For a key that a user may have added, in a section that takes any."""
    try:
        return value_at(tree, key)
    except KeyError:
        return None


def is_within(key: str, section: str) -> bool:
    """Whether a dotted key is that section, or lies below it."""
    return f"{key}.".startswith(f"{section}.")


def as_text(value: Any) -> str:
    """A value as it is typed in YAML."""
    return value if isinstance(value, str) else json.dumps(_whole(value), ensure_ascii=False)


def describe(values: dict[str, Any]) -> str:
    """`a = 1, b = 2`."""
    return ", ".join(f"{key} = {as_text(value)}" for key, value in values.items())


def _whole(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _whole(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_whole, value))
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
