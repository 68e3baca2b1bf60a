"""The user's models on the comparison's figure."""

from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from attractor_atlas.recall.task import MemoryModel


def compare(
    builders: Mapping[str, Callable[[np.random.Generator], MemoryModel]],
    *,
    directory: str | Path = ".",
    scale: str | None = None,
) -> Any:
    """Draws recall's Fig 2 with these models beside our six, and returns the matplotlib `Figure`.

    `builders` maps a name to a function that makes one network from a random generator. Ours are read from
    the build in `directory`, and yours get its settings. If it has none, ours are computed too, which takes
    about a minute, or seconds with `scale="quick"`.
    """
    # The models know nothing of builds and drawing, so this is loaded only now.
    return import_module("attractor_atlas.comparison").comparison(builders, Path(directory), scale)
