"""One source of settings, such as a file or the command line, and how two of them combine."""

from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.trees import Tree, leaves, merge, nested
from attractor_atlas.pipeline.settings.yaml_files import interpret, read_yaml

OWN_FILE = "atlas.yaml"


class SettingsFiles(NamedTuple):
    """Each file as a build first found it, so that its queued jobs do not see a later edit."""

    launch_directory: str
    layers: dict[str, Tree | None]

    def optional(self, path: Path) -> Tree | None:
        """The settings in a file, or None if there is no such file."""
        if (name := str(path.resolve())) not in self.layers:
            self.layers[name] = read_layer(path) if path.exists() else None
        return self.layers[name]

    def of_folder(self, folder: Path, is_config_taken: bool = False) -> tuple[Path, Tree]:
        """A folder's own settings and their file: its atlas.yaml if it has one, and else its config.yaml."""
        if (layer := self.optional(path := folder / OWN_FILE)) is not None or is_config_taken:
            return path, layer or {}
        return folder / "config.yaml", self.optional(folder / "config.yaml") or {}

    def required(self, path: Path) -> Tree:
        """The settings in a file that must be there."""
        layer = self.optional(path)
        return read_layer(path) if layer is None else layer


def read_layer(path: Path) -> Tree:
    """The settings in a file."""
    return as_layer(read_yaml(path))


def as_layer(raw: Tree) -> Tree:
    """With text turned into the numbers that it spells, and dotted keys into sections."""
    layer = interpret(raw)
    experiments = {"experiments": layer.pop("experiments")} if "experiments" in layer else {}
    return _undotted(layer) | experiments


def listed_in(layer: Tree) -> list[str]:
    """The names under `papers`."""
    papers = layer.get("papers", [])
    if not (isinstance(papers, list) and all(isinstance(key, str) for key in papers)):
        raise AtlasError("Invalid settings:\n  papers: should be a list of names, like [cohen, hopfield]")
    return papers


def overlay(base: Tree, over: Tree) -> Tree:
    """`over` wins. An experiment is replaced whole, or it would go on varying what the earlier one did."""
    merged = merge(base, over)
    if isinstance(base.get("experiments"), dict) and isinstance(over.get("experiments"), dict):
        merged["experiments"] = base["experiments"] | over["experiments"]
    return merged


def _undotted(value: Any, prefix: str = "") -> Any:
    if not isinstance(value, dict):
        return value
    parts = [nested(key, _undotted(item, f"{prefix}{key}.")) for key, item in value.items()]
    keys = [key for part in parts for key, _ in leaves(part, prefix)]
    if len(set(keys)) < len(keys):
        raise AtlasError(f"{max(keys, key=keys.count)} is given twice; give it once.")
    tree: Tree = reduce(merge, parts, {})
    return tree
