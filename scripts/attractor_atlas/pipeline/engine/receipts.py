"""A finished job leaves a receipt: the key of its recipe, and a stamp of each file that it made.

File dates and Snakemake's records do not survive copying. A receipt does, so it decides what is current.
"""

import json
import os
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from attractor_atlas.pipeline.engine.files import replacing

RECEIPT = "receipt.json"
_END_BYTES = 2**14


class Receipt(NamedTuple):
    """Of one job."""

    key: str
    stamps: dict[str, str | None]
    """By path: the declared outputs in their order, then any other files."""

    def vouches_for(self, path: str) -> bool:
        """Whether the file is as the job left it."""
        return path in self.stamps and self.stamps[path] == stamp(path)


def stamp(path: str | Path) -> str | None:
    """The size, and a checksum of both ends, where a result has its provenance. None if there is no file."""
    try:
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123, as a Path for each costs more than this
            size, head = os.fstat(file.fileno()).st_size, file.read(_END_BYTES)
            file.seek(max(size - _END_BYTES, len(head)))
            return f"{size}-{zlib.crc32(head + file.read()):08x}"
    except OSError:
        return None


def read_receipt(path: str | Path, key: str) -> Receipt:
    """The receipt at `path` if it is of this recipe, and otherwise one that vouches for nothing."""
    receipt = _read(path)
    return receipt if receipt.key == key else Receipt(key, {})


def remove_superseded(path: Path, files: Iterable[str]) -> None:
    """Removes what the job made last time and no longer does, unless someone has changed it since."""
    earlier = _read(path)
    for file in earlier.stamps.keys() - set(files):
        if (
            file.startswith(("results/", "figures/"))
            and ".." not in Path(file).parts
            and earlier.vouches_for(file)
        ):
            with suppress(OSError):
                Path(file).unlink()
                os.removedirs(Path(file).parent)  # as far as they are empty


def write_receipt(path: Path, key: str, files: Iterable[str]) -> None:
    """Vouches for these files as they are now."""
    with replacing(path) as partial:
        partial.write_text(json.dumps(Receipt(key, {file: stamp(file) for file in files})._asdict()))


def _read(path: str | Path) -> Receipt:
    try:
        return Receipt(**json.loads(Path(path).read_bytes()))
    except (OSError, ValueError, TypeError):
        return Receipt("", {})
