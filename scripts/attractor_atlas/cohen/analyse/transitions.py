"""Where, and how fast, a share falls from 1 to 0 as the load grows."""

import math

import numpy as np
import pandas as pd


def crossing_load(curve: pd.DataFrame, column: str, level: float) -> float:
    """The load at which `column` first falls to `level`: 0 if it starts there, NaN if it never does."""
    loads, values = curve["load"].to_numpy(), curve[column].to_numpy()
    fallen = np.flatnonzero(values <= level)
    if not len(fallen):
        return math.nan
    at = fallen[0]
    return float(np.interp(level, values[[at, at - 1]], loads[[at, at - 1]])) if at else 0.0


def transition_width(curve: pd.DataFrame, column: str) -> float:
    """The span of loads between shares of 80% and 20%."""
    return crossing_load(curve, column, 0.2) - crossing_load(curve, column, 0.8)
