"""Fig 5: how well the ssRNN integrates pulses, keeps them apart, and forgets what is not aligned."""

import pandas as pd

from attractor_atlas.can.claims.fig05_integrator import statements
from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows

_LEVELS = {"lower": 0.25, "median": 0.5, "upper": 0.75}


def run(
    networks: pd.DataFrame, channels: pd.DataFrame, decays: pd.DataFrame, traces: pd.DataFrame
) -> Analysis:
    printed = rows(channels, regime="printed", size="printed")
    pulses = rows(printed, network=traces["network"].iloc[0])[["channel", "onset", "area"]]
    first = decays.groupby(["regime", "input", "network"])[["projection", "distance"]].transform("first")
    decays = decays.join((decays[first.columns] / first).abs().add_suffix("_left"))
    left = rows(decays, regime="printed").groupby(["input", "time"])
    course = {
        prefix + name: left[column].quantile(level)
        for prefix, column in {"": "projection_left", "distance_": "distance_left"}.items()
        for name, level in _LEVELS.items()
    }
    tables = {
        "channels": printed,
        "decays": pd.DataFrame(course).reset_index(),
        "traces": traces,
        "pulses": pulses,
    }
    return Analysis(tables, statements(networks, channels, decays), dict.fromkeys(tables, SWITCHING))
