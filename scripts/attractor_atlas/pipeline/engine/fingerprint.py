"""Fingerprints of the code that a step can run."""

import hashlib
import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import sources
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.sources import PACKAGE, Source, read_source
from attractor_atlas.pipeline.errors import AtlasError

PACKAGE_DIRECTORY = Path(__file__).parents[2]
INDEX_FILE = Path(".snakemake/code-index.json")
_MOST_STORED = 2000


def digest(value: Any) -> str:
    """A short hash of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


class CodeIndex:
    """The package's modules. Parsing them takes seconds, so the facts are cached by file content."""

    def __init__(self, cache: Path, directory: Path = PACKAGE_DIRECTORY) -> None:
        self._cache = cache
        self._salt = Path(sources.__file__).read_bytes()
        self._files = _module_files(directory)
        self._sources: dict[str, Source] = {}
        self._imported: dict[str, set[str]] = {}
        self._used: dict[str, Source] = {}
        self._fingerprints: dict[tuple[str, ...], str] = {}
        self.contents: dict[str, dict[str, str]] = {}
        """The digest of each module in each fingerprint that was asked for."""
        try:
            self._stored = json.loads(cache.read_bytes())
        except (OSError, ValueError):
            self._stored = {}

    def source(self, module: str) -> Source:
        """The facts about one module."""
        if module not in self._sources:
            if module not in self._files:
                raise AtlasError(f"A rule file names the module {module}, which does not exist.")
            code = self._files[module].read_bytes()
            key = hashlib.sha256(self._salt + module.encode() + code).hexdigest()
            try:
                facts = Source(*self._stored[key]) if key in self._stored else read_source(code, module)
            except SyntaxError as error:
                raise AtlasError(f"{self._files[module]}, line {error.lineno}: {error.msg}.") from None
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

    def job_fingerprint(self, module: str, writer: str) -> str:
        """Of all the code that decides a job's files."""
        return self.fingerprint([module, writer, f"{PACKAGE}.pipeline.streams"])

    def save(self) -> None:
        """Keeps the facts for the next run."""
        if not self._used.keys() <= self._stored.keys():
            earlier = self._stored if len(self._stored) < _MOST_STORED else {}
            with replacing(self._cache) as path:
                self._stored = earlier | self._used
                path.write_text(json.dumps(self._stored))

    def _imports_of(self, module: str) -> set[str]:
        if module not in self._imported:
            names = {*self.source(module).imports, module.rpartition(".")[0]}
            self._imported[module] = set(filter(_decides_results, names & self._files.keys()))
        return self._imported[module]


def _decides_results(module: str) -> bool:
    """A schema only admits or refuses the values in a recipe, and the engine only carries them to a step."""
    is_schema = module.endswith(".settings") and module != f"{PACKAGE}.pipeline.settings"
    return not (is_schema or module.startswith(f"{PACKAGE}.pipeline.engine"))


def _module_files(directory: Path) -> dict[str, Path]:
    files = {}
    for folder, folders, names in os.walk(directory):
        folders[:] = [name for name in folders if not name.startswith("_")]
        package = ".".join([PACKAGE, *Path(folder).relative_to(directory).parts])
        for name in names:
            if name.endswith(".py"):
                files[f"{package}.{name[:-3]}".removesuffix(".__init__")] = Path(folder, name)
    return files
