"""Fingerprints of the code that a step can run."""

import hashlib
import json
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import sources
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.sources import Source, read_source
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.paper_folders import PACKAGE, PACKAGE_DIRECTORY, location_of, shown

INDEX_FILE = Path(".snakemake/code-index.json")
_MOST_STORED = 2000
_PLUMBING = tuple(f"{PACKAGE}.pipeline.{name}" for name in ("engine", "errors", "mistakes", "progress"))


def digest(value: Any) -> str:
    """A short hash of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


class CodeIndex:
    """Our modules, and those of `packages`. Parsing takes seconds, so the facts are cached by file content.

    If it `finds_more`, it takes in whatever else those import that is not an installed library.
    """

    def __init__(self, cache: Path, packages: Mapping[str, str] = {}, finds_more: bool = False) -> None:
        self._cache, self._finds_more = cache, finds_more
        self._salt = Path(sources.__file__).read_bytes()
        self._packages = {PACKAGE: str(PACKAGE_DIRECTORY), **packages}
        self._files = {
            name: file for top in self._packages.items() for name, file in _module_files(*top).items()
        }
        self._sources: dict[str, Source] = {}
        self._imported: dict[str, set[str]] = {}
        self._used: dict[str, Source] = {}
        self._fingerprints: dict[tuple[str, ...], str] = {}
        self.contents: dict[str, dict[str, str]] = {}
        """The digest of each module in each fingerprint that was asked for."""
        try:
            self._stored = dict(json.loads(cache.read_bytes()))
        except (OSError, ValueError, TypeError):
            self._stored = {}

    def __contains__(self, module: str) -> bool:
        return module in self._files

    def source(self, module: str) -> Source:
        """The facts about one module. `package.__stub__` names the package's `__init__.pyi`."""
        if module not in self._sources:
            path = self._files[module]
            code, name = path.read_bytes(), f"{module}.__init__" if path.name == "__init__.py" else module
            key = hashlib.sha256(self._salt + name.encode() + code).hexdigest()
            try:
                facts = Source(*self._stored[key]) if key in self._stored else read_source(code, name)
            except SyntaxError as error:
                raise AtlasError(f"{shown(path)}, line {error.lineno}: {error.msg}.") from None
            self._sources[module] = self._used[key] = facts
        return self._sources[module]

    def closure(self, modules: Iterable[str]) -> set[str]:
        """These modules and all that they import, directly or not."""
        found: set[str] = set()
        waiting = set(modules)
        while waiting:
            module = waiting.pop()
            found.add(module)
            waiting |= self._imports_of(module) - found
        return found

    def fingerprint(self, modules: Iterable[str]) -> str:
        """Changes when, and only when, the substance of these modules or of their imports does."""
        if (names := tuple(modules)) not in self._fingerprints:
            digests = {module: self.source(module).digest for module in self.closure(names)}
            self._fingerprints[names] = digest(digests)
            self.contents[self._fingerprints[names]] = digests
        return self._fingerprints[names]

    def job_fingerprint(self, module: str, writer: str, *imports: str) -> str:
        """Of all the code that decides a job's files."""
        return self.fingerprint([module, writer, f"{PACKAGE}.pipeline.streams", *imports])

    def take_in(self, module: str, folders: Iterable[Path]) -> None:
        """A module that the settings name: one in any of these folders, or else an installed one."""
        if (top := _top(module)) not in self._packages:
            beside = (at for folder in folders for at in (folder / top, folder / f"{top}.py"))
            path = next((at for at in beside if at.is_file() or any(at.glob("*.py"))), None) or location_of(
                top
            )
            if path:
                self._packages[top] = str(path.resolve())
                self._files |= _module_files(top, self._packages[top])
        if module not in self:
            raise AtlasError(
                f"The settings name the module `{module}`, but there is no {top}.py here that has it."
            )

    def outside(self, *modules: str) -> tuple[dict[str, str], frozenset[str]]:
        """For a user's step, where the modules of theirs that it imports lie, and the libraries' names."""
        theirs = [
            at for at in self.closure(at for at in modules if _top(at) != PACKAGE) if _top(at) != PACKAGE
        ]
        tops = {_top(name) for own in theirs for name in [own, *self.source(own).imports]} - {PACKAGE}
        libraries = frozenset(tops - self._packages.keys() - sys.stdlib_module_names)
        return {top: self._packages[top] for top in sorted(tops & self._packages.keys())}, libraries

    def save(self) -> None:
        """Keeps the facts for the next run."""
        if not self._used.keys() <= self._stored.keys():
            self._stored = (self._stored if len(self._stored) < _MOST_STORED else {}) | self._used
            with replacing(self._cache) as path:
                path.write_text(json.dumps(self._stored))

    def _imports_of(self, module: str) -> set[str]:
        if module not in self._imported:
            names = set(self.source(module).imports)
            names = (
                set(filter(_decides_results, names))
                if _top(module) == PACKAGE
                else self._theirs(module, names)
            )
            parents = [module.rsplit(".", levels)[0] for levels in range(1, module.count(".") + 1)]
            self._imported[module] = {*names, *parents} & self._files.keys()
        return self._imported[module]

    def _theirs(self, module: str, names: set[str]) -> set[str]:
        """What a user's module depends on. It may reach any name of a lazy namespace that it imports."""
        beside = Path(self._packages[_top(module)]).parent
        for top in set(map(_top, names)) - self._packages.keys() - sys.stdlib_module_names:
            path = location_of(top, beside) if self._finds_more and top else None
            if path and not _is_installed(path):
                self._packages[top] = str(path)
                self._files |= _module_files(top, str(path))
        schema = f"{_top(module)}.settings"
        if {name for name in names if name.startswith(f"{schema}.")} == {f"{schema}.Settings"}:
            names = names - {schema}
        stubs = [name for name in self._files if name.endswith(".__stub__")]
        return names | {stub for stub in stubs if {_top(stub), stub.rpartition(".")[0]} & names}


def _is_installed(path: Path) -> bool:
    return bool({"site-packages", "dist-packages"} & set(path.parts)) or any(path.parent.glob("*.dist-info"))


def _top(module: str) -> str:
    return module.partition(".")[0]


def _decides_results(module: str) -> bool:
    """A schema only admits or refuses the values in a recipe, and the engine only carries them to a step."""
    is_schema = module.endswith(".settings") and module != f"{PACKAGE}.pipeline.settings"
    is_plumbing = module.startswith(_PLUMBING)
    return _top(module) == PACKAGE and not (is_schema or is_plumbing)


def _module_files(top: str, location: str) -> dict[str, Path]:
    files = {top: Path(location)} if location.endswith(".py") else {}
    for folder, folders, names in os.walk(location, followlinks=True):
        folders[:] = [
            name for name in folders if name.isidentifier() and name not in ("__pycache__", "_workflow")
        ]
        package = ".".join([top, *Path(folder).relative_to(location).parts])
        for name in names:
            if name.endswith(".py") or name == "__init__.pyi":
                stem = name.removesuffix(".py").replace("__init__.pyi", "__stub__")
                files[f"{package}.{stem}".removesuffix(".__init__")] = Path(folder, name)
    return files
