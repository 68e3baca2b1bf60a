"""The verdicts that each seed gave at the published settings, as `snakemake record_seed` stored them."""

import csv
from collections import defaultdict
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError

COLUMNS = ["seed", "id", "quantity", "measured", "verdict"]


def seed_file(root: str | Path, paper: str) -> Path:
    """Where a paper's record is kept."""
    return Path(root, f"workflow/seeds/{paper}.csv")


def read_seeds(root: str | Path, paper: str) -> list[dict[str, str]]:
    """A row for each seed and verdict. A paper with no record has none."""
    path = seed_file(root, paper)
    if not path.exists():
        return []
    with path.open(encoding="utf-8", errors="replace", newline="") as file:
        lines = [line for line in csv.reader(file) if line]
    if lines[:1] != [COLUMNS] or any(len(line) != len(COLUMNS) for line in lines):
        raise AtlasError(f"{path} is damaged. Restore it, or delete it and record the seeds again.")
    return [dict(zip(COLUMNS, line, strict=True)) for line in lines[1:]]


def seed_dependent(rows: list[dict[str, str]]) -> list[list[str]]:
    """The id and quantity of each measurement whose verdict differs among the seeds."""
    verdicts = defaultdict(set)
    for row in rows:
        verdicts[row["id"], row["quantity"]].add(row["verdict"])
    return sorted(list(measurement) for measurement, seen in verdicts.items() if len(seen) > 1)
