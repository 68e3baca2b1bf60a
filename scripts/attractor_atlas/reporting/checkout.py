"""The guard of the commands that write into the project itself."""

import os
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError


def require_checkout(root: str, action: str) -> None:
    """`action` starts the message, as in "References are pinned"."""
    if Path(root).name == "_workflow" or not os.access(root, os.W_OK):
        raise AtlasError(f"{action} in a writable checkout, not in an installed copy.")
