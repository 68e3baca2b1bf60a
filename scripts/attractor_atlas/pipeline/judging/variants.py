"""What each measurement gave with each chosen value at each end, as `snakemake record` stored it."""

import csv
import math
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.errors import AtlasError


class Varied(NamedTuple):
    """One measurement in one variant, which also judged it, since a criterion may follow the settings.

    A row with no `key` is of the default build. Its `value` is a hash of the figure's settings and its `note`
    is the criterion, so that a record that is out of date can be told.
    """

    figure: str
    key: str
    value: str
    id: str
    quantity: str
    measured: float
    passes: bool | None
    """None for a finding, and for a measurement that could not be made."""
    note: str
    """Why it could not."""


def variants_file(folder: str | Path) -> Path:
    """The record in a paper's folder."""
    return Path(folder, "variants.csv")


def read_variants(folder: str | Path) -> list[Varied]:
    """A paper's record, which is empty if it has none."""
    if not (path := variants_file(folder)).exists():
        return []
    passes = {"True": True, "False": False, "": None}
    try:
        with path.open(encoding="utf-8", newline="") as file:
            header, *lines = filter(None, csv.reader(file))
        if tuple(header) != Varied._fields:
            raise ValueError(header)
        return [
            Varied(figure, key, value, name, quantity, float(measured or math.nan), passes[passed], note)
            for figure, key, value, name, quantity, measured, passed, note in lines
        ]
    except (ValueError, KeyError):
        raise AtlasError(f"{path} is damaged. Restore it, or delete it and record the paper again.") from None


def write_variants(folder: str | Path, record: Iterable[Varied]) -> None:
    """Replaces a paper's record."""
    rows = [row._replace(measured=None) if math.isnan(row.measured) else row for row in record]  # type: ignore[arg-type]
    with replacing(variants_file(folder)) as path, path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(
            [Varied._fields, *sorted(rows, key=lambda row: row.figure)]
        )
