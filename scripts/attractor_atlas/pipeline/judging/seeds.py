"""What each seed measured at the default settings, as `snakemake record` stored it."""

import csv
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.errors import AtlasError


class Recorded(NamedTuple):
    """One measurement at one seed. It has no verdict: today's criterion judges it."""

    seed: int
    figure: str
    id: str
    quantity: str
    measured: float


def seed_file(folder: str | Path) -> Path:
    """The record in a paper's folder."""
    return Path(folder, "seeds.csv")


def read_seeds(folder: str | Path) -> list[Recorded]:
    """A paper's record, which is empty if it has none."""
    path = seed_file(folder)
    if not path.exists():
        return []
    try:
        with path.open(encoding="utf-8", newline="") as file:
            header, *lines = filter(None, csv.reader(file))
        if tuple(header) != Recorded._fields:
            raise ValueError(header)
        return [Recorded(int(seed), at, name, what, float(value)) for seed, at, name, what, value in lines]
    except ValueError:
        raise AtlasError(f"{path} is damaged. Restore it, or delete it and record the seeds again.") from None


def write_seeds(folder: str | Path, record: Iterable[Recorded]) -> None:
    """Replaces a paper's record."""
    with replacing(seed_file(folder)) as path, path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows([Recorded._fields, *sorted(record, key=lambda row: (row.seed, row.figure))])
