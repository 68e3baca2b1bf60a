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
from attractor_atlas.pipeline.schema import NonNegative, Positive, Section
from attractor_atlas.pipeline.settings.layers import SettingsFiles, as_layer, overlay
from attractor_atlas.pipeline.settings.trees import Tree, differences, leaves, merge
from attractor_atlas.pipeline.settings.validation import unknown_key, validate

OWN_FILE = "atlas.yaml"
"""Read in place of a folder's config.yaml."""


class _General(Section):
    scale: Literal["paper", "quick"]
    seed: Annotated[int, Interval(ge=0, le=2**63 - 1)]
    memory_limit_gb: Positive | None
    kept_results_gb: NonNegative


@dataclass(frozen=True)
class Config:
    """The settings in force, by paper, beside the published ones that the claims are about."""

    scale: str
    seed: int
    memory_limit_gb: float | None
    kept_results_gb: float
    papers: dict[str, Tree]
    experiments: Any
    """As given; `settings.experiments` checks them."""
    sources: "Sources"

    @cached_property
    def published(self) -> dict[str, Tree]:
        """By paper."""
        return self.sources.canonical(self.sources.published, self.papers)

    @cached_property
    def changed(self) -> dict[str, Any]:
        """The values that are not the published ones, by dotted key."""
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
        self.shipped = self._reader.required(root / "config.yaml")
        self.keys = sorted(path.stem for path in (root / "workflow/quick").glob("*.yaml"))
        self._allowed = [*(field.name for field in fields(_General)), *self.keys, "experiments"]
        records = {key: self._record(key) for key in self.keys}
        self.published = merge(self.shipped, _still_shipped(records, self.shipped))
        local = [self._local(folder, is_shared or folder == root) for folder in dict.fromkeys(directories)]
        self._edited = reduce(overlay, local, self.shipped)
        if is_shared:
            flags = {key: value for key, value in flags.items() if str(key).split(".")[0] in self._allowed}
        given = [self._known(self._reader.required(path), f" in {path}") for path in files]
        self._explicit = reduce(overlay, [*given, self._known(as_layer(flags), "")])
        # `pin` records only valid settings, and building six schemas is a twentieth of a start.
        self._validated = {_name(key, record): record for key, record in records.items() if record}

    def resolve(self, extra: Tree | None = None, papers: Iterable[str] | None = None) -> Config:
        """The configuration of these papers, or of all, with `extra` laid on top."""
        explicit = merge(self._explicit, extra or {})
        given = overlay(self._edited, explicit)
        general = {field.name: given[field.name] for field in fields(_General) if field.name in given}
        top = self._validate("", general)
        edits = differences(self._edited, self.published)
        chosen = reduce(merge, [self.defaults(top["scale"]), edits, explicit])
        settings = self.canonical(chosen, self.keys if papers is None else papers)
        return Config(**top, papers=settings, experiments=given.get("experiments"), sources=self)

    def defaults(self, scale: str) -> Tree:
        """What a scale uses when nothing is changed."""
        return self._quick if scale == "quick" else self.published

    def canonical(self, tree: Tree, papers: Iterable[str]) -> dict[str, Tree]:
        """These papers' sections, validated."""
        return {key: self._validate(key, tree[key]) for key in papers}

    @cached_property
    def _quick(self) -> Tree:
        overlays = {key: self._reader.required(self.root / f"workflow/quick/{key}.yaml") for key in self.keys}
        return merge(self.published, overlays)

    def _validate(self, paper: str, values: Any) -> Tree:
        name = _name(paper, values)
        if name not in self._validated:
            schema = (
                importlib.import_module(f"attractor_atlas.{paper}.settings").Settings if paper else _General
            )
            allowed = self.published[paper] if paper else self.shipped
            self._validated[name] = validate(schema, values, allowed, paper)
        return self._validated[name]

    def _local(self, folder: Path, is_config_taken: bool) -> Tree:
        if (layer := self._reader.optional(path := folder / OWN_FILE)) is not None:
            return self._known(layer, f" in {path}")
        if is_config_taken:
            return {}
        try:
            return self._known(self._reader.optional(path := folder / "config.yaml") or {}, f" in {path}")
        except AtlasError as error:
            advice = f"If that file is another program's, put an {OWN_FILE} beside it, which may be empty."
            raise AtlasError(f"{error}\n{advice} It is then read instead.") from None

    def _known(self, layer: Tree, place: str) -> Tree:
        for name in layer:
            if name not in self._allowed:
                raise AtlasError(f"Invalid settings{place}:\n  {name}: {unknown_key(name, self._allowed)}")
        return layer

    def _record(self, paper: str) -> Tree:
        path = published_file(self.root, paper)
        return json.loads(path.read_bytes()) if path.exists() else {}


def load_config(root: Path, directory: Path, files: Sequence[Path] = (), flags: Tree | None = None) -> Config:
    """The configuration of a build in `directory`."""
    return Sources(root, [directory], files, flags or {}).resolve()


def published_file(root: Path, paper: str) -> Path:
    """The record of a paper's published settings. It lets an edit to config.yaml be told from them."""
    return root / f"workflow/published/{paper}.json"


def _name(paper: str, values: Any) -> str:
    """Unlike `==`, it tells `true` from 1."""
    return json.dumps([paper, values], sort_keys=True)


def _still_shipped(recorded: Any, shipped: Any) -> Any:
    """The record without the keys that config.yaml has dropped since."""
    if not (isinstance(recorded, dict) and isinstance(shipped, dict)):
        return recorded
    return {key: _still_shipped(value, shipped[key]) for key, value in recorded.items() if key in shipped}
