"""A paper is a package that holds its own files. This finds it, and says where each file is."""

import keyword
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.errors import AtlasError

PACKAGE = "attractor_atlas"
PACKAGE_DIRECTORY = Path(__file__).parents[2]
_TAKEN = {
    *("scale", "seed", "papers", "experiments", "memory_limit_gb", "kept_results_gb"),  # keys of the settings
    *("all", "claims", "commands", "covers", "page", "results", "figures", "default", "profiles"),  # folders
    *("atlas", "build", "config", "rules", "workflow"),  # names in a Snakefile
}


@dataclass(frozen=True)
class PaperFolder:
    """Ours keep their rules, settings and prose beside the workflow; a user's paper holds those too."""

    key: str
    package: str
    path: Path
    rules: Path
    config: Path
    prose: Path

    @property
    def is_ours(self) -> bool:
        """Whether it comes with attractor-atlas."""
        return self.package != self.key

    @property
    def notes(self) -> Path:
        """What its tables and their columns mean."""
        return self.path / "columns.yaml"

    def caption(self, figure: str) -> Path:
        """Its first line is the figure's title, in bold."""
        return self.path / f"captions/{figure}.rst"


def reference_file(folder: str | Path, scale: str, figure: str) -> Path:
    """Where the references of `figure` (`fig03`) are pinned, in its paper's folder."""
    return Path(folder, "pins", scale, f"{figure}.csv")


def our_papers(root: Path) -> dict[str, PaperFolder]:
    """Those that have a rule file in the workflow at `root`, and a package within ours."""
    return {
        key: PaperFolder(
            key,
            f"{PACKAGE}.{key}",
            PACKAGE_DIRECTORY / key,
            rules,
            root / "config.yaml",
            root / f"docs/papers/{key}.md",
        )
        for rules in sorted(root.glob("workflow/rules/*.smk"))
        if (PACKAGE_DIRECTORY / (key := rules.stem)).is_dir()
    }


def find_paper(key: str, directories: Iterable[Path]) -> PaperFolder:
    """A user's paper: a folder in one of these directories, or else an installed package."""
    require_valid_name(key)
    importable = location_of(key)
    candidates = [*(directory.resolve() / key for directory in directories), *filter(None, [importable])]
    path = next((path for path in candidates if (path / "rules.smk").is_file()), None)
    if not path:
        raise AtlasError(
            f"`papers` lists {key}, but there is no {key}/rules.smk here and no such package; mend the"
            f" name, or run `attractor-atlas new {key}`."
        )
    if importable and importable != path and not (importable / "rules.smk").is_file():
        raise AtlasError(f"{shown(path)} has the name of the package at {importable}; rename the paper.")
    make_importable({key: str(path)})
    return PaperFolder(key, key, path, path / "rules.smk", path / "config.yaml", path / "README.md")


def require_valid_name(name: str) -> None:
    """A paper's name is that of a package, a key of the settings, a folder of results and part of a rule."""
    if not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", name) or not 2 <= len(name) <= 40:
        raise AtlasError(
            f"{name!r} cannot name a paper; use 2 to 40 small letters, digits and single underscores,"
            " beginning with a letter."
        )
    if name in _TAKEN or keyword.iskeyword(name) or name in sys.stdlib_module_names:
        raise AtlasError(
            f"`{name}` cannot name a paper, since Python or the workflow uses it; choose another."
        )


def location_of(name: str, beside: Path | None = None) -> Path | None:
    """The folder or file of a top-level module, looked for first `beside` a paper. Nothing is imported."""
    own = PathFinder.find_spec(name, [str(beside)]) if beside else None
    spec = own if own and own.origin else None  # a bare folder, such as `results`, shadows nothing
    with suppress(ImportError, ValueError):
        spec = spec or find_spec(name) or own
    if spec and spec.submodule_search_locations:
        return Path(next(iter(spec.submodule_search_locations))).resolve()
    return Path(spec.origin).resolve() if spec and spec.origin and spec.has_location else None


def make_importable(locations: Mapping[str, str]) -> None:
    """Just these modules. With their folder on `sys.path`, a user's `random.py` would replace Python's."""
    if locations and _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)
    _Finder.locations.update(locations)


class _Finder:
    locations: dict[str, str] = {}  # noqa: RUF012, as the class itself is the finder

    @classmethod
    def find_spec(cls, name: str, *_: Any) -> ModuleSpec | None:
        is_known = name in cls.locations
        return PathFinder.find_spec(name, [str(Path(cls.locations[name]).parent)]) if is_known else None


def shown(path: str | Path) -> str:
    """A path as the user would type it here."""
    return str(Path(path).relative_to(Path.cwd()) if Path(path).is_relative_to(Path.cwd()) else path)
