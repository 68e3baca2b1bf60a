"""Stores what a page's step returns."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe

Files = dict[str, str | bytes | Path | None]
"""By path: text, bytes, another file to link to, or None for one that is there already."""


def write(files: Mapping[str, str | bytes | Path | None], recipe: Recipe) -> list[str]:
    """Returns the paths beyond the declared outputs, for the job's receipt."""
    for path, content in files.items():
        if isinstance(content, Path):
            link(content, path)
        elif content is not None:
            with replacing(path) as partial:
                partial.write_bytes(content.encode() if isinstance(content, str) else content)
    return [path for path in files if path not in recipe.outputs.values()]


def link(source: str | Path, destination: str) -> None:
    """A second name for a file, or a copy where the file system has no such thing."""
    with replacing(destination) as partial:
        try:
            os.link(source, partial)
        except OSError:
            shutil.copyfile(source, partial)
