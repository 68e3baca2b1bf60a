"""Reads a YAML config as people save and type it."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from attractor_atlas.pipeline.errors import AtlasError

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|[+-]?\.?(nan|inf)", re.ASCII)
_MOST_VALUES = 100_000
_MOST_LEVELS = 30
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


def read_yaml(path: Path) -> dict[str, Any]:
    """The mapping in a file, with every value left as text. An empty file holds an empty one."""
    try:
        mapping = parse_yaml(_decoded(path.read_bytes()), str(path))
    except OSError as error:
        raise AtlasError(f"Cannot read {path}: {error.strerror}.") from None
    if mapping and not isinstance(mapping, dict):
        raise AtlasError(f"{path} must hold `key: value` lines.")
    return mapping or {}


def parse_yaml(text: str, source: str) -> Any:
    """Lists, mappings and text. `source` names the text in messages."""
    try:
        root = yaml.compose(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return None if root is None else _plain(root, source, iter(range(_MOST_VALUES)))
    except yaml.reader.ReaderError as error:
        raise AtlasError(f"{source} is not text ({error.reason}). Save it as UTF-8.") from None
    except yaml.MarkedYAMLError as error:
        is_file = "\n" in text
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark and is_file else ""
        advice = " Indent with spaces." if "\t" in text else ""
        raise AtlasError(f"{source}{line}: not valid YAML: {error.problem}.{advice}") from None
    except RecursionError:
        raise AtlasError(f"{source} is nested too deeply.") from None


def _decoded(data: bytes) -> str:
    """Keys and values are ASCII, so a wrong guess at a legacy code page could garble only comments."""
    try:
        return data.decode(json.detect_encoding(data)).removesuffix("\x1a")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _plain(node: Any, source: str, budget: Iterator[int], level: int = 0) -> Any:
    if next(budget, None) is None:
        raise AtlasError(f"{source} holds over {_MOST_VALUES:,} values, once its aliases are written out.")
    if level > _MOST_LEVELS:
        raise AtlasError(f"{source} is nested over {_MOST_LEVELS} levels deep, or an alias refers to itself.")
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, source, budget, level + 1) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return node.value
    mapping: dict[str, Any] = {}
    for key, value in node.value:
        if not isinstance(key, yaml.ScalarNode):
            raise AtlasError(f"{source}, line {key.start_mark.line + 1}: a key must be a word.")
        name = str(key.value)
        if name in mapping:
            raise AtlasError(
                f"{source}, line {key.start_mark.line + 1}: duplicate key `{name}`; give it once."
            )
        mapping[name] = _plain(value, source, budget, level + 1)
    merged = mapping.pop("<<", [])  # YAML's merge key, in which the first source wins
    for inherited in merged if isinstance(merged, list) else [merged]:
        mapping = (inherited if isinstance(inherited, dict) else {"<<": inherited}) | mapping
    return mapping


def interpret(value: Any) -> Any:
    """Turns text into the numbers and flags that it spells, so that `1e3`, `'1000'` and `1000.0` agree."""
    if isinstance(value, dict):
        return {str(key): interpret(item) for key, item in value.items()}
    if isinstance(value, list):
        return [interpret(item) for item in value]
    if isinstance(value, str):
        text = value.strip().lower()
        if not _NUMBER.fullmatch(text):
            return _WORDS.get(text, value.strip())
        value = int(text) if text.isdigit() else float(text.replace(".n", "n").replace(".i", "i"))
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return int(value)
    return value
