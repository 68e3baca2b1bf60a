"""What the analyses share: summaries of a table of trials, and the terms on which claims are judged."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.information import centre_labels, mutual_information
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.pipeline.claims import Tolerance

PRINTED_RADIUS_IN_CUTOFFS = 0.78
HALF_BIT = 0.5
"""Two informations this close count as equal. The paper itself calls a whole bit a small difference."""

ONE_NETWORK = "Measured on one selected network, as the paper's value is on one network."
CHOSEN_AMPLITUDE = "Depends on the chosen stimulus amplitude."


def with_bump(trials: pd.DataFrame) -> pd.DataFrame:
    """The trials that left an active neuron, with the `distance` from the site to the centre."""
    found = trials[trials["outcome"] == "bump"]
    return found.assign(distance=torus_distance(found[["site_x", "site_y"]], found[["x", "y"]]))


def information_in(trials: pd.DataFrame, decimals: int) -> dict[str, float]:
    """The mutual information of one chain, its capacity, and how its trials ended."""
    labels = centre_labels(trials[["x", "y"]], decimals)
    bits = mutual_information(trials["site"], labels)
    return {
        "bits": bits,
        "capacity": 2**bits,
        "distinct_labels": len(np.unique(labels)),
        "share_without_bump": (trials["outcome"] == "none").mean(),
    }


def information_by(trials: pd.DataFrame, columns: list[str], decimals: int) -> pd.DataFrame:
    """A row of `information_in` for each chain of a sweep."""
    return pd.DataFrame(
        dict(zip(columns, point, strict=True)) | information_in(chain, decimals)
        for point, chain in trials.groupby(columns)
    )


def quartiles(table: pd.DataFrame, column: str, *, by: str) -> pd.DataFrame:
    """The `lower`, `median` and `upper` quartile of a column at each point of a sweep that has any rows."""
    groups = table.groupby(by)[column]
    levels = {"lower": 0.25, "median": 0.5, "upper": 0.75}
    return pd.DataFrame({name: groups.quantile(level) for name, level in levels.items()}).reset_index()


def sweep_tolerances() -> dict[str, Tolerance]:
    """For the tables of both sweeps. Where the stimulus fails, one rounding changes all later trials."""
    return {
        "information.bits": Tolerance(absolute=0.05),
        "information.capacity": Tolerance(relative=0.03),
        "information.distinct_labels": Tolerance(relative=0.03),
        "information.share_without_bump": Tolerance(absolute=0.005),
        **{f"distances.{quartile}": Tolerance(absolute=0.005) for quartile in ("lower", "median", "upper")},
    }
