"""Follows each measurement through an experiment's runs."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

_ROUNDING = 1e-12


class Followed(NamedTuple):
    """One measurement, with a row for each run."""

    rows: pd.DataFrame
    default: float
    """As pinned at the default settings, or NaN."""

    @property
    def first(self) -> Any:
        """The row that names it."""
        return next(self.rows.itertuples())

    @property
    def moves(self) -> bool:
        """Whether the runs differ by more than rounding."""
        values = self.rows["measured"].to_numpy(float)
        return not np.allclose(values, values[0], rtol=_ROUNDING, atol=_ROUNDING, equal_nan=True)


def followed(table: pd.DataFrame, pins: list[str]) -> Iterator[Followed]:
    """Where a quantity's name quotes a varied value, its place among its statement's rows identifies it."""
    files = [pd.read_csv(path, index_col="quantity")["value"] for path in pins if Path(path).exists()]
    defaults = {name: value for file in files for name, value in file.items()}
    for name, rows in table.groupby("id", sort=False):
        by_run = rows.groupby("run", sort=False)["quantity"]
        is_aligned = by_run.size().nunique() == 1 and by_run.agg(frozenset).nunique() > 1
        for _, own in rows.groupby(by_run.cumcount() if is_aligned else "quantity", sort=False):
            known = (defaults[key] for at in own["quantity"] if (key := f"{name}: {at}") in defaults)
            yield Followed(own, next(known, np.nan))
