"""Layers the sources of settings into one validated configuration."""

import importlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import reduce
from pathlib import Path
from typing import Annotated, Any, Literal

from annotated_types import Interval

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.schema import Positive, Section
from attractor_atlas.pipeline.settings.validation import unknown_key, validate
from attractor_atlas.pipeline.settings.yaml_files import interpret, read_yaml

Tree = dict[str, Any]


class _General(Section):
    scale: Literal["paper", "quick"]
    seed: Annotated[int, Interval(ge=0, le=2**63 - 1)]
    memory_limit_gb: Positive | None


@dataclass(frozen=True)
class Config:
    """The settings in force, by paper, beside the published ones that the claims are about."""

    scale: str
    seed: int
    memory_limit_gb: float | None
    papers: dict[str, Tree]
    published: dict[str, Tree]
    overridden: list[str]
    """Dotted keys that differ from the workflow's own config.yaml at this scale."""

    def changed(self, paper: str) -> list[str]:
        """The paper's dotted keys that do not have their published value."""
        return list(_differing_keys(self.papers[paper], self.published[paper]))


def load_config(root: Path, directory: Path, files: Sequence[Path] = (), flags: Tree | None = None) -> Config:
    """Later sources win: published values, the quick overlay, edits to config.yaml, `files`, `flags`."""
    shipped = _read(root / "config.yaml")
    keys = sorted(path.stem for path in (root / "workflow/quick").glob("*.yaml"))
    published = _merge(shipped, {key: _published(root, key, shipped) for key in keys})

    local = directory / "config.yaml"
    edited = _merge(shipped, _read(local)) if local.exists() and directory != root else shipped
    explicit = reduce(_merge, [*map(_read, files), interpret(flags or {})])

    defaults = published
    if _merge(edited, explicit).get("scale") == "quick":
        defaults = _merge(published, {key: _read(root / f"workflow/quick/{key}.yaml") for key in keys})
    chosen = reduce(_merge, [defaults, _differences(edited, published), explicit])

    general = [field.name for field in fields(_General)]
    for name in chosen:
        if name not in general + keys:
            raise AtlasError(f"Invalid settings:\n  {name}: {unknown_key(name, general + keys)}")
    top = validate(_General, {name: chosen[name] for name in general if name in chosen}, shipped)

    def canonical(tree: Tree) -> Tree:
        return {key: validate(_schema(key), tree[key], published[key], key) for key in keys}

    papers = canonical(chosen)
    plain = {"seed": shipped["seed"], **canonical(_merge(defaults, _differences(shipped, published)))}
    overridden = _differing_keys({"seed": top["seed"], **papers}, plain)
    return Config(**top, papers=papers, published=canonical(published), overridden=list(overridden))


def published_file(root: Path, paper: str) -> Path:
    """The record of a paper's published settings. It lets an edit to config.yaml be told from them."""
    return root / f"workflow/published/{paper}.json"


def _published(root: Path, paper: str, shipped: Tree) -> Tree:
    path = published_file(root, paper)
    return _known(json.loads(path.read_bytes()), shipped.get(paper)) if path.exists() else {}


def _known(recorded: Any, shipped: Any) -> Any:
    """The record without the keys that config.yaml has dropped since."""
    if not (isinstance(recorded, dict) and isinstance(shipped, dict)):
        return recorded
    return {key: _known(value, shipped[key]) for key, value in recorded.items() if key in shipped}


def _schema(paper: str) -> type:
    return importlib.import_module(f"attractor_atlas.{paper}.settings").Settings


def _read(path: Path) -> Tree:
    return interpret(read_yaml(path))


def _merge(base: Tree, over: Tree) -> Tree:
    merged = dict(base)
    for key, value in over.items():
        is_section = isinstance(base.get(key), dict)
        if is_section and value is None:  # a heading whose lines are all commented out
            continue
        merged[key] = _merge(base[key], value) if is_section and isinstance(value, dict) else value
    return merged


def _differences(tree: Tree, base: Tree) -> Tree:
    found = {}
    for key, value in tree.items():
        if isinstance(value, dict) and isinstance(base.get(key), dict):
            found[key] = _differences(value, base[key])
        elif key not in base or value != base[key] or isinstance(value, bool):  # True == 1
            found[key] = value
    return found


def _differing_keys(tree: Tree, base: Tree, prefix: str = "") -> Iterator[str]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _differing_keys(value, base.get(key, {}), f"{prefix}{key}.")
        elif value != base.get(key):
            yield prefix + key
