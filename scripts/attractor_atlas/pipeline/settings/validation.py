"""Checks settings against their schema, and words each fault for a user."""

import difflib
import json
import keyword
import math
from dataclasses import make_dataclass
from functools import cache
from types import GenericAlias
from typing import Annotated, Any

from pydantic import AfterValidator, TypeAdapter, ValidationError

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.schema import Section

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


def schema_like(defaults: dict[str, Any]) -> type:
    """For a paper with no `settings.py`: the same keys, with values of the same kinds."""
    return _section(json.dumps(defaults))


@cache
def _section(defaults: str) -> type:
    keys = {key: _kind(value) for key, value in json.loads(defaults).items()}
    if faulty := [key for key in keys if not key.isidentifier() or keyword.iskeyword(key)]:
        raise AtlasError(
            f"`{faulty[0]}` cannot name a setting, as a step reads it as an attribute; rename it."
        )
    return make_dataclass(
        "Settings", keys.items(), namespace={"__pydantic_config__": Section.__pydantic_config__}
    )


def _kind(value: Any) -> Any:
    if isinstance(value, dict):
        return schema_like(value)
    if isinstance(value, list):
        kinds = set(map(_kind, value))
        return GenericAlias(list, kinds.pop() if len(kinds) == 1 else Any)
    return _Number if type(value) in (int, float) else Any if value is None else type(value)


def _number(value: Any) -> Any:
    if type(value) not in (int, float) or not math.isfinite(value):
        raise ValueError(f"should be a finite number (got {json.dumps(value)[:60]})")
    return value


_Number = Annotated[Any, AfterValidator(_number)]  # a whole number stays one, so that it can count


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
    return f"unknown key.{hint} Allowed: {', '.join(allowed)}" if allowed else "unknown key"


def _keys_at(defaults: Any, location: tuple[str | int, ...]) -> list[str]:
    for at in location:
        defaults = defaults[0] if isinstance(defaults, list) else defaults.get(at, {})
    return list(defaults) if isinstance(defaults, dict) else []
