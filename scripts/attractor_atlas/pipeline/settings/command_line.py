"""Settings on the command line, in the forms that people type and Snakemake does not take."""

import json
from collections.abc import Iterator, Sequence
from functools import reduce
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.layers import as_layer, overlay, read_layer
from attractor_atlas.pipeline.settings.trees import Tree
from attractor_atlas.pipeline.settings.yaml_files import parse_yaml

_FILE_SUFFIXES = (".yaml", ".yml", ".json")


def require_single_config_flags(arguments: Sequence[str]) -> None:
    """Snakemake keeps only the last of each, and tells a cluster's jobs only of that."""
    flags = [flag for flag, _ in _groups(arguments) if flag]
    for flag in ("--config", "--configfile"):
        if flags.count(flag) > 1:
            raise AtlasError(
                f"{flag} is given {flags.count(flag)} times, and Snakemake would drop all but the last."
                f" List all its values after one {flag}, or use `attractor-atlas`, which merges them."
            )


def for_snakemake(arguments: Sequence[str], extra: Tree | None = None) -> list[str]:
    """The same command with its targets first, and all files and settings merged into one --config."""
    targets: list[str] = []
    others: list[str] = []
    files: list[Tree] = []
    settings: list[Tree] = []
    for flag, words in _groups(arguments):
        if flag == "--configfile" and not words:
            raise AtlasError("--configfile needs the name of a file.")
        for place, word in enumerate(words):
            if not flag:
                others.append(word)
            elif flag == "--configfile" and (not place or word.lower().endswith(_FILE_SUFFIXES)):
                files.append(read_layer(Path(word)))
            elif flag == "--config" and "=" in word:
                key, _, text = word.partition("=")
                settings.append(as_layer({key.strip(): parse_yaml(text, f"--config {key}")}))
            else:
                targets.append(word)
    merged: Tree = reduce(overlay, [*files, *settings, extra or {}], {})
    for key in merged:
        if not (key.isidentifier() and key.isascii() and len(key) > 1):  # Snakemake would raise
            raise AtlasError(f"Invalid settings:\n  {key}: unknown key.")
    config = [f"{key}={json.dumps(value, ensure_ascii=False)}" for key, value in merged.items()]
    end = others.index("--") if "--" in others else len(others)
    return [*targets, *others[:end], *(["--config", *config] if config else []), *others[end:]]


def _groups(arguments: Sequence[str]) -> Iterator[tuple[str, list[str]]]:
    """Each flag of settings with the words after it, and every other word under no flag."""
    flag = ""
    words: list[str] = []
    for word in arguments:
        if word.startswith("-"):
            yield flag, words
            name, equals, value = word.partition("=")
            if name == "--config":
                flag, words = name, [value] * bool(equals)
            elif word.startswith("-C"):
                flag, words = "--config", [word[2:].removeprefix("=")] * (len(word) > 2)
            elif name.startswith("--configf") and "--configfiles".startswith(name):
                flag, words = "--configfile", [value] * bool(equals)
            else:
                flag, words = "", [word]
        else:
            words.append(word)
    yield flag, words
