"""The settings behind a figure, each with its meaning and origin."""

from pathlib import Path
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.settings.origins import Description, described, read_origins
from attractor_atlas.pipeline.settings.trees import Tree, leaves


def described_settings(values: dict[str, Any], folder: Path, defaults: Tree) -> pd.DataFrame:
    """`values` has dotted keys that begin with the paper's. An `origin` is that of the `default`."""
    entries, places, usual = read_origins(folder), described(folder, defaults), dict(leaves(defaults))
    rows = []
    for key, value in leaves(values):
        own = key.partition(".")[2]
        entry = entries[places[own][1]] if own in places else Description("", "")
        rows.append([key, value, entry.means, entry.symbol, entry.origin, usual.get(own), list(entry.range)])
    columns = ["key", "value", "meaning", "symbol", "origin", "default", "range"]
    return pd.DataFrame(rows, columns=columns, dtype=object)
