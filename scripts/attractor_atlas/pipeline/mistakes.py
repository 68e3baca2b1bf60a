"""What an author of a paper is told of a mistake: one sentence, with the file and the mend."""

import difflib
import sys
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.paper_folders import PaperFolder, shown


class Mistakes(NamedTuple):
    """Those that are found before any job, in the step whose `file` lies in `folder`."""

    folder: PaperFolder
    file: str

    def missing_step(self) -> AtlasError:
        """The rule file names a module that is not there, or has no `run`."""
        if (path := self.folder.path / self.file).exists():
            return AtlasError(f"{shown(path)} has no function `run`; define the step's work under that name.")
        mend = _mend(path.stem, [other.stem for other in path.parent.glob("[!_]*.py")])
        return AtlasError(
            f"{shown(self.folder.rules)} declares {shown(path)}, which is missing; {mend}write it."
        )

    def unknown_parameter(self, name: str, offered: list[str]) -> AtlasError:
        """`run` asks for something that it is not given, or is given twice."""
        asks = f"`run` in {shown(self.folder.path / self.file)} asks for `{name}`"
        rules = shown(self.folder.rules)
        if name in offered:
            return AtlasError(f"{asks}, which two steps in its `uses` make; rename one table in {rules}.")
        mend = _mend(name, offered)
        return AtlasError(
            f"{asks}, which it is not given; {mend}offer it by `uses`, `tables` or `over` in {rules}."
        )

    def unknown_setting(self, key: str, known: list[str]) -> AtlasError:
        """The step reads a setting that the paper does not have."""
        reads = f"{shown(self.folder.path / self.file)} reads `settings.{key}`"
        return AtlasError(
            f"{reads}, which is no setting; {_mend(key, known)}add it to {shown(self.folder.config)}."
        )

    def unknown_sweep(self, key: str, known: Collection[str]) -> AtlasError:
        """`over` names no list, count or section."""
        sweeps = (
            f"{shown(self.folder.rules)} sweeps over `{key}`, which is no list, count or section of settings"
        )
        return AtlasError(
            f"{sweeps}; {_mend(key, set(known) - {key})}make it one in {shown(self.folder.config)}."
        )


def require_arguments(rules: Path, method: str, given: Mapping[str, Any], known: list[str]) -> None:
    """Of a call in a rule file. It ends the program, as Snakemake would add a traceback to an error."""
    for name in given.keys() - known:
        mend = f"{_mend(name, known)}use only {', '.join(known)}"
        sys.exit(f"{shown(rules)} gives `{method}` the argument `{name}`; {mend}.")
    if isinstance(tables := given.get("tables"), str):
        sys.exit(f"{shown(rules)} gives `tables` as a word; write tables=[{tables!r}].")


def undeclared_tables(
    module: str, rules: str, returned: Collection[str], declared: Collection[str]
) -> AtlasError:
    """A step's tables are not those of its declaration."""
    names = [sorted(set(tables) - {"claims"}) for tables in (returned, declared)]
    return AtlasError(
        f"{_file_of(module)} returns the tables {names[0]}, but {shown(rules)} declares {names[1]};"
        " make its `tables` name the same."
    )


def wrong_result(module: str, wanted: str) -> AtlasError:
    """A step's `run` returned something else."""
    return AtlasError(f"`run` in {_file_of(module)} must return {wanted}.")


def _mend(word: str, known: Iterable[str]) -> str:
    found = difflib.get_close_matches(word, list(known), n=1)
    return f"call it `{found[0]}`, or " if found else ""


def _file_of(module: str) -> str:
    return shown(getattr(sys.modules.get(module), "__file__", None) or module)
