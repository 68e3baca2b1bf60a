"""Summaries of a table of trials."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.information import centre_labels, mutual_information
from attractor_atlas.natale.torus import torus_distance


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
