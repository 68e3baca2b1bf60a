"""Reads a YAML config as people save and type it."""

import re
from pathlib import Path
from typing import Any

import yaml

from attractor_atlas.pipeline.errors import AtlasError

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|[+-]?\.?(nan|inf)", re.ASCII)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


def read_yaml(path: Path) -> dict[str, Any]:
    """The mapping in a UTF-8 or UTF-16 file, with every value left as text."""
    try:
        # Given bytes, the parser honours a byte-order mark.
        root = yaml.compose(path.read_bytes(), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.reader.ReaderError as error:
        raise AtlasError(f"{path} is not UTF-8 or UTF-16 text ({error.reason}). Save it as UTF-8.") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise AtlasError(f"{path}{line}: not valid YAML: {error.problem}. Indent with spaces.") from None
    except OSError as error:
        raise AtlasError(f"Cannot read {path}: {error.strerror}.") from None
    if root is None:
        return {}
    if not isinstance(root, yaml.MappingNode):
        raise AtlasError(f"{path} must hold `key: value` lines.")
    return _plain(root, path)


def _plain(node: Any, path: Path) -> Any:
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, path) for item in node.value]
    if not isinstance(node, yaml.MappingNode):
        return node.value
    mapping: dict[str, Any] = {}
    for key, value in node.value:
        name = str(key.value)
        if name in mapping:
            raise AtlasError(f"{path}, line {key.start_mark.line + 1}: duplicate key `{name}`; give it once.")
        mapping[name] = _plain(value, path)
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
