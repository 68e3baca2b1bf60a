"""The guard of the commands that write into a paper's folder."""

import os
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError


def require_writable(folders: dict[str, str], command: str) -> None:
    """An installed copy is left alone even where it could be written, since an upgrade would undo that."""
    for paper, folder in folders.items():
        if {"site-packages", "dist-packages"} & set(Path(folder).parts) or not os.access(folder, os.W_OK):
            raise AtlasError(
                f"`{command}` writes into {folder}, which is installed or read-only. Run it in a checkout of"
                f" {paper}, or for one paper of your own, as `{command}/NAME`."
            )
