"""A recipe is everything that decides one job's output. It is stored as JSON, and is an input of the job."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from attractor_atlas.pipeline.engine.fingerprint import digest
from attractor_atlas.pipeline.errors import AtlasError, nearest

RECIPE = "recipe.json"


@dataclass(frozen=True)
class Recipe:
    """One job. It holds no time, so equal builds have equal bytes."""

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
    changed: dict[str, Any] = field(default_factory=dict)
    """The settings behind this result that do not have their default value, by dotted key."""
    upstream: str = ""
    """A hash of the recipes of the inputs."""
    details: dict[str, Any] = field(default_factory=dict)
    """Further arguments of `run`, or of the writer."""
    recorded: list[Any] = field(default_factory=list)
    """What the recorded seeds measured. It bears on a figure's claims, and not on its tables."""
    variants: dict[str, Any] = field(default_factory=dict)
    """Likewise: those that are `wanted`, their `record`, and a hash of the `settings` that it must be of."""
    behind: dict[str, Any] = field(default_factory=dict)
    """For a figure's steps, the settings that they or any earlier step read, by dotted key."""
    asked: dict[str, Any] = field(default_factory=dict)
    """Likewise: where the settings came from, so that a reader of the build can tell if they have changed."""
    inputs: dict[str, list[str]] = field(default_factory=dict)
    made_by: dict[str, str] = field(default_factory=dict)
    """The receipt of each job that makes its inputs, with the key that it must bear."""
    sources: dict[str, str | None] = field(default_factory=dict)
    """The stamp of each file that it reads and no job makes."""
    outputs: dict[str, str] = field(default_factory=dict)
    packages: dict[str, str] = field(default_factory=dict)
    """Where the user's own modules lie that it imports."""
    imports: list[str] = field(default_factory=list)
    """Those that it loads by name."""
    declared_in: str = "its rule file"
    home: str = ""
    """The receipt of this job in a plain build, whose files may serve an experiment too."""

    @property
    def paper(self) -> str:
        """The key of the paper that the step belongs to."""
        return self.module.removeprefix("attractor_atlas.").partition(".")[0]

    @property
    def input_files(self) -> list[str]:
        """What the job waits for."""
        return list(dict.fromkeys(path for paths in self.inputs.values() for path in paths))

    @cached_property
    def tables_key(self) -> str:
        """Equal for jobs that give the same tables, wherever they put them."""
        deciding = [self.module, self.scale, self.seed, self.code, self.libraries, self.settings, self.part]
        return digest([*deciding, self.changed, self.upstream, self.details, list(self.outputs)])

    @cached_property
    def key(self) -> str:
        """Equal for jobs that give the same files, wherever they put them."""
        more = [*self.recorded, *self.variants.values(), *self.sources.values()]
        return digest([self.tables_key, more]) if more else self.tables_key

    def as_json(self) -> str:
        """What `read` reads."""
        return json.dumps({name: getattr(self, name) for name in self.__dataclass_fields__})

    @classmethod
    def read(cls, folder: Path) -> "Recipe":
        """The recipe stored in `folder`."""
        try:
            return cls(**json.loads((folder / RECIPE).read_bytes()))
        except (OSError, ValueError, TypeError):
            raise AtlasError(f"The recipe in {folder} is lost. Run the same command again.") from None


class Values(SimpleNamespace):
    """Settings with attribute access."""

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(
            f"the setting `{name}` is not among {sorted(vars(self))}.{nearest(name, vars(self))}"
            " A step receives only the keys that its own module reads from a variable named `settings`"
        )


def as_values(tree: Any) -> Any:
    """Nested dictionaries as nested `Values`."""
    if isinstance(tree, dict):
        return Values(**{key: as_values(value) for key, value in tree.items()})
    return [as_values(item) for item in tree] if isinstance(tree, list) else tree
