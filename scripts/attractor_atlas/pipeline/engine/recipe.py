"""A recipe is everything that decides one job's output.

It is stored as a small JSON file, named after its own hash, and is an input of the job. A change
of code or settings thus shows as a new input, even when `.snakemake/` has been lost.
"""

import json
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from attractor_atlas.pipeline.errors import AtlasError


@dataclass(frozen=True)
class Recipe:
    """One job. It holds no time and no absolute path, so equal builds have equal bytes."""

    module: str
    """Whose `run` function does the work."""
    writer: str
    """The module whose `write` function stores what `run` returns."""
    scale: str
    seed: int | None
    """None for a step that draws no random numbers."""
    code: str
    libraries: dict[str, str]
    settings: dict[str, Any] = field(default_factory=dict)
    part: dict[str, Any] = field(default_factory=dict)
    """This job's point in a sweep."""
    changed: list[str] = field(default_factory=list)
    """Keys behind this result that do not have their published value."""
    inputs: dict[str, list[str]] = field(default_factory=dict)
    upstream: str = ""
    """A hash of the recipes of the inputs."""
    outputs: dict[str, str] = field(default_factory=dict)
    details: dict[str, Any] = field(default_factory=dict)
    """Further arguments of `run`."""

    @property
    def paper(self) -> str:
        """The key of the paper that the step belongs to."""
        return self.module.split(".")[1]

    @classmethod
    def read(cls, path: Path) -> "Recipe":
        """The recipe stored at `path`."""
        try:
            return cls(**json.loads(path.read_bytes()))
        except ValueError:
            raise AtlasError(f"{path} is damaged. Delete it and run the same command again.") from None


class Values(SimpleNamespace):
    """Settings with attribute access."""

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(
            f"the setting `{name}` is not among {sorted(vars(self))}: a step receives only the keys"
            " that its own module reads from a variable named `settings`"
        )


def as_values(tree: Any) -> Any:
    """Nested dictionaries as nested `Values`."""
    if isinstance(tree, dict):
        return Values(**{key: as_values(value) for key, value in tree.items()})
    return [as_values(item) for item in tree] if isinstance(tree, list) else tree
