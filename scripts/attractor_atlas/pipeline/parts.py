"""Putting a step's tables together from those of its cases."""

import pandas as pd

from attractor_atlas.pipeline.tables import Tables


def joined(parts: list[Tables]) -> Tables:
    """Tables of the same name, one below the other."""
    names = dict.fromkeys(name for part in parts for name in part)
    return {name: pd.concat([part[name] for part in parts if name in part]) for name in names}


def labelled(tables: Tables, **labels: float | str) -> Tables:
    """The tables with these constant columns."""
    return {name: table.assign(**labels) for name, table in tables.items()}
