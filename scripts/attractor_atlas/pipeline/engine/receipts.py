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
_CHUNK_BYTES = 2**18


class Receipt(NamedTuple):
    """Of one job."""

    key: str
    stamps: dict[str, str | None]
    """By path: the declared outputs in their order, then any other files."""

    def vouches_for(self, path: str) -> bool:
        """Whether the file is as the job left it."""
        return path in self.stamps and self.stamps[path] == stamp(path)


def stamp(path: str | Path) -> str | None:
    """The size and checksum of the whole file, or None if there is none."""
    try:
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123, as a Path for each costs more than this
            checksum = 0
            while chunk := file.read(_CHUNK_BYTES):
                checksum = zlib.crc32(chunk, checksum)
            return f"{file.tell()}-{checksum:08x}"
    except OSError:
        return None


def read_receipt(path: str | Path, key: str) -> Receipt:
    """The receipt at `path` if it is of this recipe, and otherwise one that vouches for nothing."""
    receipt = last_receipt(path)
    return receipt if receipt.key == key else Receipt(key, {})


def remove_superseded(path: Path, files: Iterable[str]) -> None:
    """Removes what the job made last time and no longer does, unless someone has changed it since."""
    earlier = last_receipt(path)
    for file in earlier.stamps.keys() - set(files):
        if (
            file.startswith(("results/", "figures/"))
            and ".." not in Path(file).parts
            and earlier.vouches_for(file)
        ):
            with suppress(OSError):
                Path(file).unlink()
                os.removedirs(Path(file).parent)  # as far as they are empty


def write_receipt(path: Path, key: str, stamps: dict[str, str | None]) -> None:
    """Vouches for the files that have these stamps."""
    with replacing(path) as partial:
        partial.write_text(json.dumps(Receipt(key, stamps)._asdict()))


def last_receipt(path: str | Path) -> Receipt:
    """The receipt at `path`, of whichever recipe."""
    try:
        stored = json.loads(Path(path).read_bytes())
        return Receipt(str(stored["key"]), dict(stored["stamps"]))
    except (OSError, ValueError, TypeError, KeyError):
        return Receipt("", {})
