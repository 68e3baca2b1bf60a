"""Summaries of a tidy table, over repeats or along a sweep."""

import math
from collections.abc import Iterable

import numpy as np
import pandas as pd


def over_networks(table: pd.DataFrame, keys: list[str], column: str) -> pd.DataFrame:
    """The mean of `column`, its SD and SEM, and the number of networks that have a value."""
    grouped = table.groupby(keys)[column]
    summary = grouped.agg(mean="mean", deviation="std", standard_error="sem", networks="count")
    return summary.reset_index()


def root_mean_square(table: pd.DataFrame, keys: list[str], column: str) -> pd.DataFrame:
    """The root mean square of `column` in each group."""
    squares = table.assign(root_mean_square=table[column] ** 2).groupby(keys)["root_mean_square"]
    return np.sqrt(squares.mean()).reset_index()


def quartiles(table: pd.DataFrame, column: str, *, by: str) -> pd.DataFrame:
    """The `lower`, `median` and `upper` quartile of a column at each point of a sweep that has any rows."""
    groups = table.groupby(by)[column]
    levels = {"lower": 0.25, "median": 0.5, "upper": 0.75}
    return pd.DataFrame({name: groups.quantile(level) for name, level in levels.items()}).reset_index()


def smallest_step(values: Iterable[float]) -> float:
    """The least difference between neighbours: positive when the values rise strictly."""
    steps = np.diff(list(values))
    return float(steps.min()) if len(steps) else math.nan


def interior_lead(values: pd.Series) -> float:
    """How far the best of the inner values is above the better end: positive for an interior peak."""
    return values.iloc[1:-1].max() - max(values.iloc[0], values.iloc[-1])
