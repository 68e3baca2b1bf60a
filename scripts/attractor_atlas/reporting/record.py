"""Stores what figures measured at each seed and in each variant. Some variants may have failed."""

import fcntl
import math
import os
from collections.abc import Iterator
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.engine.job_logs import cause, messages
from attractor_atlas.pipeline.engine.receipts import read_receipt
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging import CONTROL_PASSES
from attractor_atlas.pipeline.judging.seeds import Recorded, read_seeds, write_seeds
from attractor_atlas.pipeline.judging.variants import Varied, read_variants, variants_file, write_variants
from attractor_atlas.pipeline.settings.trees import as_text
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting.checkout import require_writable

Run = dict[str, Any]
"""The `key` and `value` that it changes, and the `jobs` of one figure, of which the analysis is the last."""


def run(paper: str, folder: str, figures: dict[str, dict[str, Any]], declared: list[str]) -> None:
    """Replaces the records of these `figures`, and keeps those of the other `declared` ones."""
    require_writable({paper: folder}, "record")
    seeds: list[Recorded] = []
    variants: list[Varied] = []
    for figure, plan in figures.items():
        by_seed = {one["value"]: _required(one, figure) for one in plan["runs"] if one["key"] == "seed"}
        for seed, claims in by_seed.items():
            seeds += [
                Recorded(seed, figure, row.id, row.quantity, row.measured) for row in claims.itertuples()
            ]
        variants += _variants(figure, by_seed[0], plan)

    lock = os.open(folder, os.O_RDONLY)  # against the job of another figure
    fcntl.flock(lock, fcntl.LOCK_EX)
    others = set(declared) - figures.keys()
    write_seeds(folder, [row for row in read_seeds(folder) if row.figure in others] + seeds)
    if record := [row for row in read_variants(folder) if row.figure in others] + variants:
        write_variants(folder, record)
    else:
        variants_file(folder).unlink(missing_ok=True)
    os.close(lock)
    tried = {(row.key, row.value) for row in variants if row.key}
    counts = f"{len({row.seed for row in seeds})} seeds and {len(tried)} variants"
    print(f"Recorded {counts} of {paper}: {', '.join(figures)}.")
    for figure, key, value, note in dict.fromkeys(
        (*row[:3], row.note) for row in variants if row.key and row.note
    ):
        print(f"Not computed in {figure} with {key} = {value}: {note}")


def _variants(figure: str, default: pd.DataFrame, plan: dict[str, Any]) -> Iterator[Varied]:
    reached = default[default["varied"] != ""]
    for row in reached.itertuples():
        yield Varied(figure, "", plan["settings"], row.id, row.quantity, row.measured, None, row.criterion)
    for one in plan["runs"]:
        if rows := [row for row in reached.itertuples() if one["key"] in row.varied.split(",")]:
            claims, fault = _claims(one)
            for row in rows:
                result = (
                    _result(_counterpart(row, default, claims))
                    if claims is not None
                    else (math.nan, None, fault)
                )
                yield Varied(figure, one["key"], as_text(one["value"]), row.id, row.quantity, *result)


def _counterpart(row: Any, default: pd.DataFrame, claims: pd.DataFrame) -> Any:
    """The same measurement in a variant: by its name, or by its place if the name quotes the varied value."""
    before, after = (table[table["id"] == row.id] for table in (default, claims))
    if row.quantity in list(after["quantity"]):
        return next(after[after["quantity"] == row.quantity].itertuples())
    if len(before) == len(after):
        other = list(after.itertuples())[list(before.index).index(row.Index)]
        return None if other.quantity in list(before["quantity"]) else other
    return None


def _result(row: Any) -> tuple[float, bool | None, str]:
    if row is None or math.isnan(row.measured):
        return math.nan, None, "There is nothing to measure."
    if row.verdict == "reproduced" and CONTROL_PASSES in row.caveat:
        return row.measured, None, CONTROL_PASSES
    return row.measured, {"reproduced": True, "not reproduced": False}.get(row.verdict), ""


def _required(one: Run, figure: str) -> pd.DataFrame:
    claims, fault = _claims(one)
    if claims is None:
        raise AtlasError(
            f"Nothing is recorded, since {figure} cannot be computed at seed {one['value']}: {fault}"
        )
    return claims


def _claims(one: Run) -> tuple[pd.DataFrame | None, str]:
    """A run's claims, or why it has none."""
    unfinished = [
        job
        for job in one["jobs"]
        if not all(map(read_receipt(job["receipt"], job["key"]).vouches_for, job["files"]))
    ]
    if not unfinished:
        return read_table(
            next(path for path in one["jobs"][-1]["files"] if path.endswith("/claims.parquet"))
        ), ""
    # A job that was killed, or never started, says nothing about the variant.
    faults = [cause(job["log"]) for job in unfinished if messages(job["log"])]
    if not faults or any("Run the same command again" in fault or "was killed" in fault for fault in faults):
        raise AtlasError(
            f"Nothing is recorded, since {unfinished[0]['rule']} did not finish. Run the same command again."
        )
    return None, faults[0].partition("\n")[0]
