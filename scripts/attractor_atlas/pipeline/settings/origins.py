"""A paper's `origins.yaml`: each setting's meaning and origin, and the fair range of a chosen one."""

from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.paper_folders import shown
from attractor_atlas.pipeline.settings.trees import Tree, as_text, leaves
from attractor_atlas.pipeline.settings.yaml_files import interpret, read_yaml

ORIGINS = ("printed", "authors' code", "chosen", "numerical")


class Description(NamedTuple):
    """Of one setting, or of a section whose values belong together, such as a grid's ends and points."""

    means: str
    origin: str
    symbol: str = ""
    range: tuple[Any, ...] = ()
    """The ends of a chosen value's fair range. There is only one if the default is itself the other."""
    why: str = ""
    """The reason for that range."""
    example: bool = False
    """Whether a chosen value only picks what is drawn, and so needs no range."""


class Variant(NamedTuple):
    """The default build with one chosen value at one end of its range."""

    key: str
    value: str
    """As YAML text."""

    def __str__(self) -> str:
        return f"{self.key} = {self.value}"


@cache
def read_origins(folder: Path) -> dict[str, Description]:
    """By dotted key, in which `*` stands for any words. It is empty if the paper has no such file."""
    entries = read_yaml(path) if (path := folder / "origins.yaml").exists() else {}
    for key, entry in entries.items():
        if fault := _fault(entry):
            raise AtlasError(f"{shown(path)}: `{key}` {fault}.")
        entry.update(range=tuple(interpret(entry.get("range", []))), example=entry.get("example") == "true")
    return {key: Description(**entry) for key, entry in entries.items()}


def described(folder: Path, settings: Tree) -> dict[str, tuple[str, str]]:
    """For each value that is described: its own key or its section's, and the entry that describes that.

    The deepest key wins, then an entry without `*`, and then the longest.
    """
    entries, found = read_origins(folder), {}
    patterns = sorted((entry for entry in entries if "*" in entry), key=len, reverse=True)
    for leaf, _ in leaves(settings) if entries else ():
        for key in (leaf.rsplit(".", levels)[0] for levels in range(leaf.count(".") + 1)):
            if (
                entry := key
                if key in entries
                else next((one for one in patterns if fnmatchcase(key, one)), "")
            ):
                found[leaf] = key, entry
                break
    return found


def chosen_keys(folder: Path, settings: Tree) -> set[str]:
    """The values that the paper omits."""
    entries = read_origins(folder)
    return {
        leaf for leaf, (_, entry) in described(folder, settings).items() if entries[entry].origin == "chosen"
    }


def variants_of(folder: Path, paper: str, settings: Tree) -> dict[Variant, Any]:
    """Every variant of a paper, with its value."""
    entries, used = read_origins(folder), dict(described(folder, settings).values())
    if unused := [entry for entry in entries if entry not in used.values()]:
        raise AtlasError(
            f"{shown(folder / 'origins.yaml')} describes `{unused[0]}`, which is no setting; remove it."
        )
    return {Variant(f"{paper}.{key}", as_text(end)): end for key in used for end in entries[used[key]].range}


def _fault(entry: Any) -> str:
    if not (isinstance(entry, dict) and entry.get("means") and entry.get("origin") in ORIGINS):
        return f"needs `means`, and an `origin` among {', '.join(ORIGINS)}"
    if unknown := entry.keys() - set(Description._fields):
        return f"has the unknown field `{min(unknown)}`; quote a text that holds a comma"
    is_varied = entry["origin"] == "chosen" and entry.get("example") != "true"
    if is_varied and not (isinstance(entry.get("range"), list) and entry["range"] and entry.get("why")):
        return (
            "is chosen, so give it a `range` and a `why`, or `example: true` if it only picks what is drawn"
        )
    return "" if is_varied or "range" not in entry else "has a `range`, which only a chosen value may have"
