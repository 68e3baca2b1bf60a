"""The few numbers that stand for a figure's tables in the pinned references."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.tables import read_table

STATISTICS = ["value", "sd", "quarter_1", "quarter_2", "quarter_3", "quarter_4"]
_MOST_LABELS = 12


def libraries_file(folder: str | Path, scale: str) -> Path:
    """The versions that a user's paper was pinned with. Ours are those of envs/requirements.txt."""
    return Path(folder, "pins", scale, "libraries.json")


def summarise(tables: dict[str, str]) -> pd.DataFrame:
    """A row for each claim and each column, with how far it is `allowed` to move.

    A column stands as its mean (`value`), its standard deviation and the mean of each quarter of its rows.
    """
    records: list[dict[str, Any]] = []
    for name, path in tables.items():
        table = read_table(path)
        records += _claims(table) if name == "claims" else _columns(name, table)
    return pd.DataFrame(records, columns=["quantity", "allowed", *STATISTICS]).set_index("quantity")


def _claims(table: pd.DataFrame) -> Iterator[dict[str, Any]]:
    for claim in table.itertuples():
        yield {
            "quantity": f"{claim.id}: {claim.quantity}",
            "allowed": claim.check_tolerance,
            "value": claim.measured,
        }


def _columns(name: str, table: pd.DataFrame) -> Iterator[dict[str, Any]]:
    allowed = Tolerance(*table.attrs["tolerance"]).relative * len(table)
    yield {"quantity": f"{name}: rows", "allowed": allowed, "value": len(table)}
    for column in table:
        tolerance = Tolerance(*table.attrs["column_tolerances"][column])
        if pd.api.types.is_numeric_dtype(table[column]):
            values = table[column].to_numpy(float, na_value=np.nan)
            yield {"quantity": f"{name}.{column}", **_statistics(values, tolerance)}
        elif table[column].nunique() <= _MOST_LABELS:
            for label, share in table[column].value_counts(normalize=True).sort_index().items():
                yield {
                    "quantity": f"{name}.{column}: share of {label}",
                    "allowed": sum(tolerance),
                    "value": share,
                }


def _statistics(values: np.ndarray, tolerance: Tolerance) -> dict[str, float]:
    finite = values[np.isfinite(values)]
    if not len(finite):
        return {"allowed": 0.0}
    # A quarter of a short column is a single row or two, which is just what should be pinned there.
    quarters = [quarter.mean() if len(quarter) else np.nan for quarter in np.array_split(finite, 4)]
    allowed = tolerance.absolute + tolerance.relative * np.sqrt(np.mean(finite**2))
    return {
        "allowed": allowed,
        **dict(zip(STATISTICS, [finite.mean(), finite.std(), *quarters], strict=True)),
    }
