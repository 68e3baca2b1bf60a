"""Summaries of a table of trials."""

import numpy as np
import pandas as pd

from attractor_atlas.natale.claims.words import SAME_PLACE
from attractor_atlas.natale.information import centre_labels, grid_labels, mutual_information
from attractor_atlas.natale.torus import NO_CENTRE, torus_distance
from attractor_atlas.numerics.arrays import Array


def with_bump(trials: pd.DataFrame) -> pd.DataFrame:
    """The trials that left an active neuron, with the `distance` from the site to the centre."""
    found = trials[trials["outcome"] == "bump"]
    return found.assign(distance=torus_distance(found[["site_x", "site_y"]], found[["x", "y"]]))


def share_near(trials: pd.DataFrame, reach: float) -> float:
    """The share of all trials that end with a bump within `reach` of the site."""
    return (with_bump(trials)["distance"] < reach).sum() / len(trials) if len(trials) else np.nan


def only_near(trials: pd.DataFrame, reach: float) -> pd.DataFrame:
    """The same trials, with a bump that ends further than `reach` from its site counted as none."""
    distances = torus_distance(trials[["site_x", "site_y"]], trials[["x", "y"]])
    is_near = (trials["outcome"] == "bump") & (distances < reach)
    return trials.assign(**{axis: trials[axis].where(is_near, NO_CENTRE) for axis in "xy"})


def end_alike(first: pd.DataFrame, second: pd.DataFrame) -> Array:
    """Whether each pair of trials ends with a bump at the same place, or both with none."""
    are_silent = (first["outcome"] == "none").to_numpy() & (second["outcome"] == "none").to_numpy()
    return are_silent | (torus_distance(first[["x", "y"]], second[["x", "y"]]) <= SAME_PLACE)


def information_in(trials: pd.DataFrame, decimals: int) -> dict[str, float]:
    """The mutual information of one chain, its capacity, and how its trials ended."""
    labels = centre_labels(trials[["x", "y"]], decimals)
    bits = mutual_information(trials["site"], labels, warn=False)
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


def short_chains(trials: pd.DataFrame, columns: list[str], decimals: int, sites: int) -> pd.DataFrame:
    """For each chain, the `bits` of one whole pass over this many sites, and how its trials ended.

    A chain that has a column `cells` is rounded to that grid, not to `decimals`.
    """
    return pd.DataFrame(
        dict(zip(columns, point, strict=True))
        | {
            "bits": _bits_of_a_pass(chain, chain["cells"].max() if "cells" in chain else 10**decimals, sites),
            "share_without_bump": (chain["outcome"] == "none").mean(),
        }
        for point, chain in trials.groupby(columns)
    )


def _bits_of_a_pass(chain: pd.DataFrame, cells: int, sites: int) -> float:
    """Fewer trials miss rare labels. That loss is about c/n, and the two halves of the chain reveal c."""
    visited, labels = chain["site"].to_numpy(), grid_labels(chain[["x", "y"]], cells)
    whole, even, odd = (
        mutual_information(visited[part], labels[part], warn=False)
        for part in (slice(None), slice(0, None, 2), slice(1, None, 2))
    )
    return whole + (whole - (even + odd) / 2) * max(0, 1 - len(chain) / sites)
