"""Fig 10: the probability of retrieval against load, under both protocols."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, between
from attractor_atlas.pipeline.selection import at_largest, lookup, rows
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.transitions import measurable, transitions
from attractor_atlas.spalla.settings import Settings

_READINGS = {"cued": "from a cue", "random": "from random rates"}
_ONE_RUN = Tolerance(absolute=0.6)  # a run on the edge of success is worth 0.2 maps
_TOP = 0.8  # of the largest half-load


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    shares = {"cued": settings.retrieval.cued_share, "random": settings.retrieval.random_share}
    runs = runs.assign(retrieved=runs["overlap"] > runs["protocol"].map(shares))
    cells = runs.groupby(["protocol", "asymmetry", "load"], as_index=False)
    probabilities = cells.agg(probability=("retrieved", "mean"), error=("retrieved", "sem")).fillna(0)
    middles, authors = transitions(runs, ["protocol", "asymmetry"]), authors_results.fig10()
    if vars(settings.fig10.line) != authors_results.FIG10_NETWORK:
        authors = authors.head(0)
    cued, random = (measurable(rows(middles, protocol=protocol)) for protocol in _READINGS)
    claims = [
        *_shape(_READINGS["cued"], cued, rows(probabilities, protocol="cued")),
        *_shape(_READINGS["random"], random, rows(probabilities, protocol="random")),
        *_against_authors(cued, authors),
        *_text_protocol(cued, random, rows(runs, protocol="random")),
    ]
    return Analysis({"probabilities": probabilities, "transitions": middles, "authors": authors}, claims)


def _shape(reading: str, middles: pd.DataFrame, probabilities: pd.DataFrame) -> Iterator[Claim]:
    half_loads = middles.set_index("asymmetry")["half_load"]
    peaks = partial(
        Claim,
        "peak_gamma",
        statement="The transition moves to higher loads up to γ of about 1, and then back",
        where="Fig 10, caption",
        reading=reading,
    )
    # The top is a plateau, so its centre is known far better than its highest point.
    top = (half_loads - _TOP * half_loads.max()).clip(lower=0)
    yield peaks(
        quantity=f"centre in γ of the top fifth of the half-load, {reading}",
        paper_value="about 1",
        measured=np.average(top.index, weights=top),
        criterion=between(0.6, 1.4),
        tolerance=Tolerance(absolute=0.05),
    )
    yield peaks(
        quantity=f"maps by which the best γ beats both ends of the range, {reading}",
        measured=interior_lead(half_loads),
        criterion=above(1.5),
        tolerance=_ONE_RUN,
    )
    yield Claim(
        "peak_gamma",
        statement="The single γ with the largest half-load",
        quantity=f"best γ, {reading}",
        measured=at_largest(middles, "asymmetry", of="half_load"),
    )
    # For a logistic curve, 4 ∫ p_r (1 − p_r) dp is the inverse of its steepest slope.
    curves = probabilities.pivot(index="asymmetry", columns="load", values="probability")
    widths = np.trapezoid(4 * curves * (1 - curves), curves.columns)
    yield Claim(
        "sharpness",
        statement="Beyond a critical load, the probability of retrieval falls rapidly to zero",
        where="Numerical estimation of α_c; Fig 10",
        reading=reading,
        quantity=f"width of the transition over its half-load, median over γ, {reading}",
        paper_value="rapidly",
        measured=np.median(widths / half_loads.to_numpy()),
        criterion=below(0.5),
        tolerance=Tolerance(absolute=0.03),
    )


def _against_authors(cued: pd.DataFrame, authors: pd.DataFrame) -> Iterator[Claim]:
    ours = pd.Series([lookup(cued, "half_load", asymmetry=at) for at in authors["asymmetry"]], dtype=float)
    differences = ours - authors["half_load"]
    yield Claim(
        "p_half",
        statement="Retrieval fails at the loads that Fig 10 shows, from 4 maps without asymmetry"
        " to 24 at best",
        where="Fig 10",
        quantity="mean absolute difference from the authors' half-loads, in maps",
        paper_value="0",
        measured=differences.abs().mean(skipna=False),
        criterion=at_most(2),  # one step of their grid of loads
        caveat=f"{authors_results.CAVEAT} Runs start from a cue, as theirs do.",
        tolerance=Tolerance(absolute=0.1),
    )
    agreement = partial(Claim, "p_half", statement="How closely the cued runs follow the authors' runs")
    yield agreement(
        quantity="largest absolute difference from the authors' half-loads, in maps",
        measured=differences.abs().max(skipna=False),
        tolerance=_ONE_RUN,
    )
    for asymmetry in (0, 1, 2):
        yield agreement(
            quantity=f"half-load at γ = {asymmetry}, in maps",
            paper_value=f"{lookup(authors_results.fig10(), 'half_load', asymmetry=asymmetry):g} in"
            " their runs",
            measured=lookup(cued, "half_load", asymmetry=asymmetry),
            tolerance=_ONE_RUN,
        )


def _text_protocol(cued: pd.DataFrame, random: pd.DataFrame, runs: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "text_protocol",
        statement="How much lower the loads are under the protocol of the text than under that of"
        " the authors' code",
        quantity="mean half-load from random rates over that from a cue",
        measured=random["half_load"].mean() / cued["half_load"].mean(),
        tolerance=Tolerance(absolute=0.01),
    )
    yield Claim(
        "text_protocol",
        statement="How low the other overlaps are when a map is retrieved",
        quantity="largest m / m₁ of a second map among the successful runs",
        paper_value="low",
        measured=runs.loc[runs["retrieved"], "second_overlap"].max(),
        tolerance=Tolerance(relative=1e-4),  # single precision
    )
