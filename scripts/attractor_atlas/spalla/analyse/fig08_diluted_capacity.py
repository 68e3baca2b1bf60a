"""Fig 8: the diluted capacity against asymmetry, and the law of Eq 30."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.diluted import AGREES, furthest_from_one, noise_readings
from attractor_atlas.spalla.settings import Settings

_SMALL_ASYMMETRY = 0.5


def run(settings: Settings, optima: pd.DataFrame) -> Analysis:
    noise = 1 + optima["asymmetry"] ** 2
    symmetric = lookup(optima, "capacity", asymmetry=0)
    capacities = optima.assign(approximation=symmetric / noise, rescaled=optima["capacity"] * noise)
    authors = authors_results.fig08()
    if settings.fig08.length != authors_results.FIG08_LENGTH:
        authors = authors.head(0)
    authors["rescaled"] = authors["capacity"] * (1 + authors["asymmetry"] ** 2)
    claims = list(_fall(capacities))
    for reading, capacity in noise_readings(
        optima["capacity"], settings.fig08.length, optima["asymmetry"]
    ).items():
        claims += _read_as(reading, optima.assign(capacity=capacity))
    # A maximum is flat, so its place is known far less well than its value.
    places = {f"capacities.{column}": Tolerance(relative=1e-3) for column in ("gain", "offset", "height")}
    return Analysis({"capacities": capacities, "authors": authors}, claims, places)


def _fall(capacities: pd.DataFrame) -> Iterator[Claim]:
    capacity = capacities["capacity"]
    yield Claim(
        "alpha",
        statement="The diluted capacity falls monotonically with γ",
        where="Storage capacity; Fig 8",
        quantity="least fall of α_c between neighbouring γ",
        measured=smallest_step(-capacity),
        criterion=above(0),
    )
    yield Claim(
        "alpha",
        statement="In the diluted network the capacity stays of the same order as for static maps",
        where="Introduction, last paragraph; after Eq 31",
        quantity="least α_c over that at γ = 0",
        paper_value="of the same order",
        measured=capacity.min() / capacity.iloc[0],
        criterion=above(0.1),
    )


def _read_as(reading: str, optima: pd.DataFrame) -> Iterator[Claim]:
    asymmetry, capacity = optima["asymmetry"], optima["capacity"]
    stored = authors_results.fig08()["capacity"].iloc[0]
    yield Claim(
        "published_value",
        statement=f"At L = {authors_results.FIG08_LENGTH} the symmetric diluted capacity is {stored:.3f}",
        where="Fig 8",
        reading=reading,
        reason="Maximising Eq 28 as the text says gives under half of the value in the authors' stored"
        " results for this figure, and agrees with their results for Fig 9, about 0.06.",
        quantity=f"α_c at γ = 0 over the authors' value, with {reading}",
        paper_value="1",
        measured=capacity.iloc[0] / stored,
        criterion=AGREES,
        caveat=authors_results.CAVEAT,
    )
    ratios = capacity * (1 + asymmetry**2) / capacity.iloc[0]
    yield Claim(
        "eq30",
        statement="The diluted capacity falls with asymmetry as 1/(1 + γ²)",
        where="Eq 30; Fig 8",
        reading=reading,
        reason="Maximised over gain and threshold, the capacity falls more slowly, to over three times"
        " Eq 30 at γ = 3, which strengthens the paper's conclusion that asymmetry costs little.",
        quantity=f"α_c over Eq 30 where they differ most, with {reading}",
        paper_value="1",
        measured=furthest_from_one(ratios),
        criterion=AGREES,
    )
    yield Claim(
        "eq31",
        statement="For small asymmetry the diluted capacity falls as 1/(1 + γ²)",
        where="Eq 31",
        reading=reading,
        quantity=f"α_c over Eq 30 where they differ most up to γ = {_SMALL_ASYMMETRY}, with {reading}",
        paper_value="1",
        measured=furthest_from_one(ratios[asymmetry.between(0, _SMALL_ASYMMETRY, inclusive="right")]),
        criterion=AGREES,
        caveat=f"Small is read as up to {_SMALL_ASYMMETRY}.",
    )
