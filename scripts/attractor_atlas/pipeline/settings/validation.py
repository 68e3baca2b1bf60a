"""Checks settings against their schema, and words each fault for a user."""

import difflib
import json
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from attractor_atlas.pipeline.errors import AtlasError

_adapter = cache(TypeAdapter)


def validate(schema: type, values: Any, defaults: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """The values in canonical form. `defaults` supplies the allowed keys for messages."""
    adapter: TypeAdapter[Any] = _adapter(schema)
    try:
        # Strict, so that `true` is not a count and 2.5 is not rounded.
        checked = adapter.validate_json(json.dumps(values), strict=True)
    except ValidationError as error:
        faults = [_describe(fault, defaults, prefix) for fault in error.errors()]
        raise AtlasError("Invalid settings:\n" + "\n".join(f"  {fault}" for fault in faults)) from None
    return adapter.dump_python(checked, mode="json")


def _describe(fault: Any, defaults: dict[str, Any], prefix: str) -> str:
    location = fault["loc"]
    key = (prefix + "".join(f"[{at}]" if isinstance(at, int) else f".{at}" for at in location)).lstrip(".")
    if fault["type"] == "unexpected_keyword_argument":
        return f"{key}: {unknown_key(location[-1], _keys_at(defaults, location[:-1]))}"
    if fault["type"] == "value_error":
        return f"{key}: {fault['ctx']['error']}"
    if fault["type"] == "missing":
        return f"{key}: is missing"
    if fault["type"] == "dataclass_type":
        allowed = f"should be a section with the keys {', '.join(_keys_at(defaults, location))}"
    else:
        allowed = fault["msg"].removeprefix("Input ").replace(" after validation", "")
        allowed = allowed.replace("a valid array", "a list, like [1, 2]").replace("List should", "should")
    return f"{key}: {allowed} (got {json.dumps(fault['input'], ensure_ascii=False)[:60]})"


def unknown_key(name: str, allowed: list[str]) -> str:
    """The complaint about a key that is not among the allowed ones."""
    nearest = difflib.get_close_matches(name, allowed, n=1)
    hint = f" Did you mean `{nearest[0]}`?" if nearest else ""
    return f"unknown key.{hint} Allowed: {', '.join(allowed)}"


def _keys_at(defaults: Any, location: tuple[str | int, ...]) -> list[str]:
    for at in location:
        defaults = defaults[0] if isinstance(defaults, list) else defaults.get(at, {})
    return list(defaults) if isinstance(defaults, dict) else []
