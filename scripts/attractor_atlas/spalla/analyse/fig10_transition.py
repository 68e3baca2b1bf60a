"""Fig 10: the probability of retrieval against load, under both protocols."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, between, near
from attractor_atlas.pipeline.selection import at_largest, lookup, rows
from attractor_atlas.spalla.analyse.transitions import transitions
from attractor_atlas.spalla.settings import Settings

# γ, the middle of the transition in the runs behind the published figure, and the sampling error allowed.
_PUBLISHED = [(0, 4.2, 2), (1, 22.6, 3), (2, 17.4, 2)]


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    shares = {"cued": settings.retrieval.cued_share, "random": settings.retrieval.random_share}
    runs = runs.assign(retrieved=runs["overlap"] > runs["protocol"].map(shares))
    cells = runs.groupby(["protocol", "asymmetry", "load"], as_index=False)
    probabilities = cells.agg(probability=("retrieved", "mean"), error=("retrieved", "sem")).fillna(0)
    middles = transitions(runs, ["protocol", "asymmetry"])
    cued, random = rows(middles, protocol="cued"), rows(middles, protocol="random")
    claims = [
        *_peak("peak_gamma", cued, "From a cue"),
        *_cued_loads(cued),
        *_peak("text_protocol", random, "From random rates"),
        *_random_runs(random, rows(runs, protocol="random")),
    ]
    return Analysis({"probabilities": probabilities, "transitions": middles}, claims)


def _peak(name: str, middles: pd.DataFrame, start: str) -> Iterator[Claim]:
    yield Claim(
        name,
        statement=f"{start}, the transition lies furthest right at γ near 1",
        quantity="γ at which the middle of the transition is largest",
        paper_value="about 1",
        measured=at_largest(middles, "asymmetry", of="half_load"),
        criterion=between(0.6, 1.4),
    )
    yield Claim(
        name,
        statement=f"{start}, the transition moves right with γ and then back",
        quantity="maps by which the best γ beats both ends of the range",
        measured=interior_lead(middles["half_load"]),
        criterion=above(1.5),
    )


def _cued_loads(cued: pd.DataFrame) -> Iterator[Claim]:
    for asymmetry, load, within in _PUBLISHED:
        yield Claim(
            "p_half",
            statement=f"From a cue, retrieval fails near {load:.0f} maps at γ = {asymmetry}",
            quantity=f"middle of the transition at γ = {asymmetry}, in maps",
            paper_value=str(load),
            measured=lookup(cued, "half_load", asymmetry=asymmetry),
            criterion=near(load, within),
            caveat="The paper's value is from the authors' stored results.",
        )


def _random_runs(random: pd.DataFrame, runs: pd.DataFrame) -> Iterator[Claim]:
    for asymmetry, *_ in _PUBLISHED:
        yield Claim(
            "text_protocol",
            statement=f"The load at which retrieval from random rates fails, at γ = {asymmetry}",
            quantity=f"middle of the transition at γ = {asymmetry}, in maps",
            measured=lookup(random, "half_load", asymmetry=asymmetry),
        )
    yield Claim(
        "text_protocol",
        statement="How low the other overlaps are when a map is retrieved",
        quantity="largest m / m₁ of a second map among the successful runs",
        paper_value="low",
        measured=runs.loc[runs["retrieved"], "second_overlap"].max(),
        tolerance=Tolerance(relative=1e-5),  # single precision
    )
