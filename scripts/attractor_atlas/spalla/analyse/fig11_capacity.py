"""Fig 11: the capacity of the fully connected network over asymmetry and length."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, between
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.analyse.transitions import transitions
from attractor_atlas.spalla.settings import Settings


def run(settings: Settings, line_runs: pd.DataFrame, sheet_runs: pd.DataFrame) -> Analysis:
    runs = pd.concat([line_runs, sheet_runs])
    runs["retrieved"] = runs["overlap"] > settings.retrieval.cued_share
    capacities = transitions(runs, ["dimensions", "neurons", "length", "asymmetry"])
    capacities["capacity"] = capacities["critical_load"] / capacities["neurons"]
    claims = [
        *_peak("peak_gamma", capacities, "asymmetry", "γ"),
        *_peak("peak_L", capacities, "length", "L"),
        *_magnitude(capacities),
    ]
    return Analysis({"capacities": capacities}, claims)


def _peak(name: str, capacities: pd.DataFrame, axis: str, symbol: str) -> Iterator[Claim]:
    for dimensions, plane in capacities.groupby("dimensions"):
        means = plane.groupby(axis)["half_load"].mean()
        yield Claim(
            name,
            statement=f"In {dimensions}D the capacity peaks at intermediate {symbol}",
            quantity=f"maps by which the best {symbol} beats both ends of the range, in {dimensions}D",
            measured=interior_lead(means),
            criterion=above(1),
            caveat="Measured at the middle of the transition, averaged over the other axis.",
        )
        yield Claim(
            name,
            statement=f"The {symbol} at which the capacity peaks in {dimensions}D",
            quantity=f"best {symbol} in {dimensions}D",
            measured=means.idxmax(),
        )


def _magnitude(capacities: pd.DataFrame) -> Iterator[Claim]:
    line, sheet = (rows(capacities, dimensions=dimensions)["capacity"] for dimensions in (1, 2))
    yield Claim(
        "magnitude",
        statement="The capacity is higher in 1D than in 2D",
        quantity="mean α_c in 1D over that in 2D",
        measured=line.mean() / sheet.mean(),
        criterion=above(1),
        caveat="N is 1000 in 1D and 1600 in 2D, and the grids of L and γ differ.",
    )
    ends = [
        ("least", capacities["capacity"].min(), "tens", 10),
        ("largest", capacities["capacity"].max(), "hundreds", 100),
    ]
    for which, capacity, words, low in ends:
        yield Claim(
            "magnitude",
            statement=f"At their {which} capacity, 10⁴ units would store {words} of maps",
            quantity=f"10⁴ times the {which} α_c",
            paper_value=words,
            measured=1e4 * capacity,
            criterion=between(low, 10 * low),
            caveat="Extrapolated in proportion to N.",
        )
