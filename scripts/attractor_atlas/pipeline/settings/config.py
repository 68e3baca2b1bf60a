"""Layers the sources of settings into one validated configuration."""

import importlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property, reduce
from pathlib import Path
from typing import Annotated, Any, Literal

from annotated_types import Interval

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.schema import NonNegative, Positive, Section, Values
from attractor_atlas.pipeline.settings.layers import OWN_FILE, SettingsFiles, as_layer, listed_in, overlay
from attractor_atlas.pipeline.settings.paper_folders import PaperFolder, find_paper, our_papers, shown
from attractor_atlas.pipeline.settings.trees import Tree, differences, leaves, merge
from attractor_atlas.pipeline.settings.validation import schema_like, unknown_key, validate


class _General(Section):
    papers: Values[str]
    scale: Literal["paper", "quick"]
    seed: Annotated[int, Interval(ge=0, le=2**63 - 1)]
    memory_limit_gb: Positive | None
    kept_results_gb: NonNegative


@dataclass(frozen=True)
class Config:
    """The settings in force, by paper, beside the default ones that the claims are about."""

    scale: str
    seed: int
    memory_limit_gb: float | None
    kept_results_gb: float
    papers: dict[str, Tree]
    listed: list[str]
    """The papers that `figures/all`, `check` and the front page cover."""
    experiments: Any
    """As given; `settings.experiments` checks them."""
    sources: "Sources"

    @cached_property
    def published(self) -> dict[str, Tree]:
        """By paper."""
        return self.sources.canonical(self.sources.published, self.papers)

    @cached_property
    def changed(self) -> dict[str, Any]:
        """The values that are not the default ones, by dotted key."""
        return self._differing(self.published)

    @cached_property
    def departures(self) -> dict[str, Any]:
        """The values that are not this scale's own. At the paper scale these are the `changed` ones."""
        return self._differing(self.sources.canonical(self.sources.defaults(self.scale), self.papers))

    @cached_property
    def overridden(self) -> list[str]:
        """Dotted keys that differ from the workflow's own config.yaml at this scale."""
        sources = self.sources
        plain = merge(sources.defaults(self.scale), differences(sources.shipped, sources.published))
        keys = list(self._differing(sources.canonical(plain, self.papers)))
        return ["seed", *keys] if self.seed != plain["seed"] else keys

    def _differing(self, base: dict[str, Tree]) -> dict[str, Any]:
        return dict(leaves(differences(self.papers, base)))


class Sources:
    """Later ones win: published values, the quick overlay, each folder's own file, `files`, `flags`.

    If the settings are `is_shared` with a user's workflow, so are config.yaml and the keys of `flags`.
    """

    def __init__(
        self,
        root: Path,
        directories: Iterable[Path],
        files: Sequence[Path],
        flags: Tree,
        reader: SettingsFiles | None = None,
        is_shared: bool = False,
    ) -> None:
        self.root, self._reader = root, reader or SettingsFiles(".", {})
        self.shipped = dict(self._reader.required(root / "config.yaml"))
        places = list(dict.fromkeys(directories))
        local = dict(self._reader.of_folder(place, is_shared or place == root) for place in places)
        given = {path: self._reader.required(path) for path in files}
        self.searched = [Path(self._reader.launch_directory), *places, Path()]
        """Where the user's own papers and modules may lie."""
        listed = as_layer({key: flags[key] for key in flags.keys() & {"papers"}})
        self.folders = self._register([self.shipped, *local.values(), *given.values(), listed])
        self.keys = list(self.folders)
        self._allowed = [*(field.name for field in fields(_General)), *self.keys, "experiments"]

        records = {key: _record(folder) for key, folder in self.folders.items()}
        self.published = merge(self.shipped, _still_shipped(records, self.shipped))
        self._edited = reduce(overlay, [self._known(local[path], path) for path in local], self.shipped)
        if is_shared:
            flags = {key: value for key, value in flags.items() if str(key).split(".")[0] in self._allowed}
        layers = [*(self._known(given[path], path) for path in files), self._known(as_layer(flags))]
        self._explicit = reduce(overlay, layers)
        self.asked = {
            "folders": ["." if place == Path.cwd() else str(place) for place in places],
            "given": {key: value for key, value in self._explicit.items() if key != "experiments"},
            "is_shared": is_shared,
        }
        # `pin` records only valid settings, and building six schemas is a twentieth of a start.
        self._validated = {_name(key, record): record for key, record in records.items() if record}

    def resolve(self, extra: Tree | None = None, papers: Iterable[str] | None = None) -> Config:
        """The configuration of these papers, or of all, with `extra` laid on top."""
        explicit = merge(self._explicit, extra or {})
        given = overlay(self._edited, explicit)
        general = {field.name: given[field.name] for field in fields(_General) if field.name in given}
        top = dict(self._validate("", general))
        listed = list(dict.fromkeys(top.pop("papers")))
        edits = differences(self._edited, self.published)
        chosen = reduce(merge, [self.defaults(top["scale"]), edits, explicit])
        settings = self.canonical(chosen, self.keys if papers is None else papers)
        return Config(
            **top, papers=settings, listed=listed, experiments=given.get("experiments"), sources=self
        )

    def defaults(self, scale: str) -> Tree:
        """What a scale uses when nothing is changed."""
        return self._quick if scale == "quick" else self.published

    def canonical(self, tree: Tree, papers: Iterable[str]) -> dict[str, Tree]:
        """These papers' sections, validated."""
        return {key: self._validate(key, tree[key]) for key in papers}

    def _register(self, layers: list[Tree]) -> dict[str, PaperFolder]:
        """Our papers, and each that any layer lists. The defaults of those join the shipped ones."""
        ours, folders = our_papers(self.root), {}
        for key in [*(key for layer in layers for key in listed_in(layer)), *ours]:
            if key not in folders:
                folder = folders[key] = ours.get(key) or find_paper(key, self.searched)
                if not folder.is_ours:
                    self.shipped[key] = self._reader.optional(folder.config) or {}
                    self._require_fitting(folder, folder.config, self.shipped[key])
        return folders

    @cached_property
    def _quick(self) -> Tree:
        overlays = {}
        for key, folder in self.folders.items():
            overlays[key] = self._reader.optional(path := folder.path / "quick.yaml") or {}
            if not folder.is_ours:
                self._require_fitting(folder, path, merge(self.shipped[key], overlays[key]))
        return merge(self.published, overlays)

    def _require_fitting(self, folder: PaperFolder, path: Path, values: Tree) -> None:
        schema = _schema(folder, self.shipped[folder.key])
        try:
            validate(schema, values, {}, "")
        except AtlasError as error:
            faults = "; ".join(line.strip() for line in str(error).splitlines()[1:])
            other = schema_file if (schema_file := folder.path / "settings.py").exists() else folder.config
            raise AtlasError(f"{shown(path)} does not fit {shown(other)}, so mend either: {faults}") from None

    def _validate(self, paper: str, values: Any) -> Tree:
        name = _name(paper, values)
        if name not in self._validated:
            schema = _schema(self.folders[paper], self.shipped[paper]) if paper else _General
            allowed = self.published[paper] if paper else self.shipped
            self._validated[name] = validate(schema, values, allowed, paper)
        return self._validated[name]

    def _known(self, layer: Tree, path: Path | None = None) -> Tree:
        for name in [name for name in layer if name not in self._allowed]:
            place = f" in {path}" if path else ""
            fault = f"Invalid settings{place}:\n  {name}: {unknown_key(name, self._allowed)}"
            if Path(self._reader.launch_directory, name, "rules.smk").exists():
                fault += f"\nIf {name} is your paper, list it under `papers`."
            elif path and path.name == "config.yaml":
                fault += (
                    f"\nIf that file is another program's, put an {OWN_FILE} beside it, which may be empty."
                )
                fault += " It is then read instead."
            raise AtlasError(fault)
        return layer


def load_config(root: Path, directory: Path, files: Sequence[Path] = (), flags: Tree | None = None) -> Config:
    """The configuration of a build in `directory`."""
    return Sources(root, [directory], files, flags or {}).resolve()


def published_file(folder: str | Path) -> Path:
    """The record of a paper's published settings. It lets an edit to config.yaml be told from them."""
    return Path(folder, "published.json")


def _record(folder: PaperFolder) -> Tree:
    path = published_file(folder.path)
    try:
        return dict(json.loads(path.read_bytes())) if path.exists() else {}
    except (ValueError, TypeError):
        raise AtlasError(f"{shown(path)} is damaged; delete it, and pin {folder.key} again.") from None


def _schema(folder: PaperFolder, defaults: Tree) -> type:
    if not (path := folder.path / "settings.py").exists():
        return schema_like(defaults)
    try:
        schema: type = importlib.import_module(f"{folder.package}.settings").Settings
    except Exception as error:
        raise AtlasError(
            f"{shown(path)} must define a class `Settings`, but gives {error!r}; mend it."
        ) from None
    return schema


def _name(paper: str, values: Any) -> str:
    """Unlike `==`, it tells `true` from 1."""
    return json.dumps([paper, values], sort_keys=True)


def _still_shipped(recorded: Any, shipped: Any) -> Any:
    """The record without the keys that config.yaml has dropped since."""
    if not (isinstance(recorded, dict) and isinstance(shipped, dict)):
        return recorded
    return {key: _still_shipped(value, shipped[key]) for key, value in recorded.items() if key in shipped}
