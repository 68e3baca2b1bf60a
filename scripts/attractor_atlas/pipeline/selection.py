"""Picking rows of a tidy table. A point that a user's grid lacks gives NaN, and so `not judged`."""

import math

import numpy as np
import pandas as pd


def rows(table: pd.DataFrame, **where: float | str) -> pd.DataFrame:
    """The rows with these column values; numbers match to rounding."""
    chosen = np.ones(len(table), dtype=bool)
    for column, value in where.items():
        values = table[column].to_numpy()
        chosen &= values == value if isinstance(value, str) else np.isclose(values, value, 1e-9, 1e-15)
    return table[chosen]


def lookup(table: pd.DataFrame, column: str, /, **where: float | str) -> float:
    """The value of `column` in the one row that matches, or NaN if none does."""
    found = rows(table, **where)[column]
    if len(found) > 1:
        raise ValueError(f"{len(found)} rows match {where}; name more columns")
    return float(found.iloc[0]) if len(found) else math.nan


def at_largest(table: pd.DataFrame, column: str, *, of: str) -> float:
    """The value of `column` in the row where `of` is largest, or NaN if there is no such row."""
    ranked = table.dropna(subset=of)
    return float(ranked[column].iloc[ranked[of].argmax()]) if len(ranked) else math.nan
